/** Fits the weights of {@code correct} to labelled texts, by maximum likelihood. */
@NullMarked
package dev.graffe.fit;

import org.jspecify.annotations.NullMarked;
