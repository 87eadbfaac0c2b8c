/** What a command has from its process: the arguments, the standard streams and the exit status. */
@NullMarked
package dev.graffe.cli.process;

import org.jspecify.annotations.NullMarked;
