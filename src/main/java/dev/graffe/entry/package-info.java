/** The entries of a segment: their records, and the files that find them by a prefix. */
@NullMarked
package dev.graffe.entry;

import org.jspecify.annotations.NullMarked;
