/** Judges an error model that was learned from an index's own corrections, without labels. */
@NullMarked
package dev.graffe.learn;

import org.jspecify.annotations.NullMarked;
