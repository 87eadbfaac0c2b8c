/** The {@code report} command, which lists the searches of a log that failed. */
@NullMarked
package dev.graffe.cli.report;

import org.jspecify.annotations.NullMarked;
