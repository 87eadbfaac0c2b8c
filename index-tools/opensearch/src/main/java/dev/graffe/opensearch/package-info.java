/**
 * The OpenSearch plug-in. Each shard makes a {@code Survey} of its words; the coordinating node
 * sums those, and ranks them for a suggester or hands them back to the shards for a query.
 */
@NullMarked
package dev.graffe.opensearch;

import org.jspecify.annotations.NullMarked;
