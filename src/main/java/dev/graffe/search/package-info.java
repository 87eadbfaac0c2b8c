/**
 * Ranked search: each typed term is expanded into weighted alternatives, and their postings are
 * scored.
 */
@NullMarked
package dev.graffe.search;

import org.jspecify.annotations.NullMarked;
