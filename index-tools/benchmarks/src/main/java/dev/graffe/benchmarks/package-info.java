/**
 * Measures Graffe beside its peers, on any word list and query file. This package has the programs
 * that print a report: accuracy, slow inputs, memory and scale.
 */
@NullMarked
package dev.graffe.benchmarks;

import org.jspecify.annotations.NullMarked;
