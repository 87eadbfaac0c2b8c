/** Hunspell dictionaries: their two files, the word forms that they list, and what they accept. */
@NullMarked
package dev.graffe.hunspell;

import org.jspecify.annotations.NullMarked;
