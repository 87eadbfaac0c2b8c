/**
 * Builds and opens what is measured: Graffe, and the Lucene, SymSpell, Aspell and trigram peers.
 */
@NullMarked
package dev.graffe.benchmarks.engines;

import org.jspecify.annotations.NullMarked;
