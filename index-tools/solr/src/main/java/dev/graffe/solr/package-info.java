/** Plug-ins for Solr: a spell checker, a suggester's lookup, and a typo-tolerant query parser. */
@NullMarked
package dev.graffe.solr;

import org.jspecify.annotations.NullMarked;
