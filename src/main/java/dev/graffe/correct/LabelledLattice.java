package dev.graffe.correct;

import java.util.List;

/**
 * A text's lattice beside the part of it that is right.
 *
 * @param domain whose weights apply to it
 * @param all every reading
 * @param right the accepted readings, of which there may be none
 * @param words the number of typed words
 * @param rightAsTyped whether the typed text is accepted
 */
public record LabelledLattice(
    Domain domain, List<Arc> all, List<Arc> right, int words, boolean rightAsTyped) {
  /**
   * A step of a reading. Readings start at node 0 and end at the highest, and no arc leads to a
   * node that an earlier arc leaves.
   *
   * @param from the node that it leaves
   * @param to the node that it leads to
   * @param features those of the hypothesis that it takes, and of that with the one before
   */
  public record Arc(int from, int to, Features features) {}
}
