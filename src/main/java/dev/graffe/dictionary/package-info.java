/** The words of a segment: their tallies and records, and the file that finds them. */
@NullMarked
package dev.graffe.dictionary;

import org.jspecify.annotations.NullMarked;
