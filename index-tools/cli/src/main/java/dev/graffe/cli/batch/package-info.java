/**
 * Runs many queries, from arguments or standard input, on all cores, and writes the answers in
 * input order.
 */
@NullMarked
package dev.graffe.cli.batch;

import org.jspecify.annotations.NullMarked;
