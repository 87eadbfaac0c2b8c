/** A compact trie whose nodes bound what lies below them, read in place. */
@NullMarked
package dev.graffe.trie;

import org.jspecify.annotations.NullMarked;
