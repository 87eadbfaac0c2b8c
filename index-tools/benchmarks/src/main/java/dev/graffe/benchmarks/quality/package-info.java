/** Puts every spell checker behind one interface, and scores the ranks of its suggestions. */
@NullMarked
package dev.graffe.benchmarks.quality;

import org.jspecify.annotations.NullMarked;
