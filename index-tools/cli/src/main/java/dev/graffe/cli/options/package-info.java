/**
 * The options that commands of several packages share: the index, the error model and the edit
 * limit.
 */
@NullMarked
package dev.graffe.cli.options;

import org.jspecify.annotations.NullMarked;
