/**
 * The commands that query an index: {@code search}, {@code suggest}, {@code complete}, {@code
 * correct} and {@code match}.
 */
@NullMarked
package dev.graffe.cli.query;

import org.jspecify.annotations.NullMarked;
