/** Queries that find entries by their names: {@code complete} and {@code match}. */
@NullMarked
package dev.graffe.entries;

import org.jspecify.annotations.NullMarked;
