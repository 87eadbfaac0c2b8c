/** What an index knows of its language: stems, stop words and synonyms. */
@NullMarked
package dev.graffe.language;

import org.jspecify.annotations.NullMarked;
