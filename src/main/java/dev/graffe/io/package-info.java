/**
 * Records as bytes, exact sums, and an external sort that groups records by key in bounded memory.
 */
@NullMarked
package dev.graffe.io;

import org.jspecify.annotations.NullMarked;
