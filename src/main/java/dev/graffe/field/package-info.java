/** The fields of an application's own Lucene index, as words to spell with and terms to search. */
@NullMarked
package dev.graffe.field;

import org.jspecify.annotations.NullMarked;
