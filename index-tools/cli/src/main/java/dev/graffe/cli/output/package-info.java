/** Formats results as text and as JSON, for the commands and the server alike. */
@NullMarked
package dev.graffe.cli.output;

import org.jspecify.annotations.NullMarked;
