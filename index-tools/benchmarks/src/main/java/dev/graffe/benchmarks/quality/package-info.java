/** Puts every spell checker behind one interface, and scores suggestions and pages of results. */
@NullMarked
package dev.graffe.benchmarks.quality;

import org.jspecify.annotations.NullMarked;
