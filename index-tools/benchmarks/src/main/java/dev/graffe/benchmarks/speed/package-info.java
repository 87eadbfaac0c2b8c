/** The JMH benchmarks, and the states that they share. */
@NullMarked
package dev.graffe.benchmarks.speed;

import org.jspecify.annotations.NullMarked;
