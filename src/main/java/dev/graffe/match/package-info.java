/** Record linkage: the candidates of a ranked search, re-ranked by how alike whole names are. */
@NullMarked
package dev.graffe.match;

import org.jspecify.annotations.NullMarked;
