/** Completion, in which every typed word must match a name of the entry: {@code complete}. */
@NullMarked
package dev.graffe.complete;

import org.jspecify.annotations.NullMarked;
