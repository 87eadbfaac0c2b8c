/** Writing an index: changes are batched, grouped by entry, word and pair, and committed. */
@NullMarked
package dev.graffe.build;

import org.jspecify.annotations.NullMarked;
