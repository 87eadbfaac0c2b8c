/** Builds and opens what is measured: Graffe, and the Lucene, SymSpell and Aspell peers. */
@NullMarked
package dev.graffe.benchmarks.engines;

import org.jspecify.annotations.NullMarked;
