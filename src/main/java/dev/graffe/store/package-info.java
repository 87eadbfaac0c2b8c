/** One commit of an index, open for reading: its schema, manifest, entries and word pairs. */
@NullMarked
package dev.graffe.store;

import org.jspecify.annotations.NullMarked;
