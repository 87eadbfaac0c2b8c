/** The words and queries that every engine is given, read from files or generated from a seed. */
@NullMarked
package dev.graffe.benchmarks.data;

import org.jspecify.annotations.NullMarked;
