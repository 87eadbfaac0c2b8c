/** The tries of a segment: their nodes, their file, and the postings format that writes it. */
@NullMarked
package dev.graffe.trie;

import org.jspecify.annotations.NullMarked;
