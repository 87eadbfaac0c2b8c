package dev.graffe.cli.input.typos;

import dev.graffe.cli.input.rows.ListLayout;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The column numbers, from 0, of the typed text, the intended text and the count.
 *
 * @param count the column of the count, which a row may lack
 * @param width the most cells that a row may have
 */
record PairColumns(int typed, int intended, int count, int width) {
  static final PairColumns USUAL = new PairColumns(0, 1, 2, 3);

  private static final String NOUN = "([ _-]?(word|text|query|spelling|form))?s?";
  private static final Pattern TYPED_HEADING =
      Pattern.compile(
          "(?iu)#? ?(typed|typo|misspelling|misspelled|misspelt|wrong|incorrect|error|mistake"
              + "|query|input|source|falsch|fehler)"
              + NOUN);
  private static final Pattern INTENDED_HEADING =
      Pattern.compile(
          "(?iu)#? ?(intended|meant|correct|corrected|correction|right|expected|target|word"
              + "|output|richtig|korrektur)"
              + NOUN);

  /**
   * Returns the columns that a row names, if it is a header.
   *
   * @throws IllegalArgumentException if it names one part twice
   */
  static Optional<PairColumns> namedBy(List<String> cells) {
    int[] typed = find(TYPED_HEADING, cells);
    int[] intended = find(INTENDED_HEADING, cells);
    int[] count = find(ListLayout.COUNT_HEADING, cells);
    if (typed.length == 0 || intended.length == 0) {
      boolean usual = cells.size() == 3 && count.length == 1 && count[0] == 2;
      if (usual
          && ((typed.length > 0 && typed[0] == 1) || (intended.length > 0 && intended[0] == 0))) {
        return Optional.of(new PairColumns(1, 0, 2, 3));
      }
      return usual ? Optional.of(USUAL) : Optional.empty();
    }
    if (typed.length > 1 || intended.length > 1 || count.length > 1) {
      throw new IllegalArgumentException(
          "this header is ambiguous; name just one column each typed, intended and count");
    }
    if (count.length == 0 && cells.size() <= 3 && typed[0] + intended[0] == 1) {
      return Optional.of(new PairColumns(typed[0], intended[0], 2, 3));
    }
    int counts = count.length == 0 ? cells.size() : count[0];
    return Optional.of(new PairColumns(typed[0], intended[0], counts, cells.size()));
  }

  private static int[] find(Pattern heading, List<String> cells) {
    return IntStream.range(0, cells.size())
        .filter(i -> heading.matcher(cells.get(i)).matches())
        .toArray();
  }
}
