package dev.graffe.complete;

import dev.graffe.automaton.Band;
import dev.graffe.automaton.LevenshteinAutomaton;
import dev.graffe.channel.Statement.Kind;
import dev.graffe.text.Codes;
import dev.graffe.text.Phrase;
import dev.graffe.words.TypedWord;
import java.util.Arrays;
import java.util.List;

/**
 * The unit of a query that is matched as one word: a typed word, or up to three that are joined
 * because the spaces between them may be extra.
 *
 * @param typed its letters
 * @param firstWord the first of its words
 * @param endWord the word after its last
 * @param open whether it may match a mere prefix
 * @param automaton accepts what is within its budget of edits
 * @param careful a name's word of fewer letters than this runs on into the next only as typed
 * @param gapCost the price of the gaps that it closes, or of being another spelling
 * @param strictness what a name must have exactly as typed
 */
public record QuerySpan(
    TypedWord typed,
    int firstWord,
    int endWord,
    boolean open,
    LevenshteinAutomaton automaton,
    int careful,
    double gapCost,
    Strictness strictness) {
  /** What a name must have exactly as typed. */
  public enum Strictness {
    NONE,
    DIGITS,
    ACCENTS
  }

  /**
   * A stretch of a name's letters that a span matches.
   *
   * @param span the span
   * @param from the first letter
   * @param to the letter after the last
   * @param edits the fewest edits between them
   * @param typos the price of those
   * @param gaps the price of extra and missing spaces
   * @param accents the price of differing accents
   * @param unfinished the price of ending inside a word
   */
  public record Fit(
      QuerySpan span,
      int from,
      int to,
      int edits,
      double typos,
      double gaps,
      double accents,
      double unfinished) {
    double cost() {
      return typos + gaps + accents + unfinished;
    }
  }

  int budget() {
    return automaton.edits();
  }

  static double price(Phrase.Gap gap) {
    return switch (gap) {
      case NONE -> 0;
      case SOFT -> CompletionCosts.SOFT_GAP;
      case SPACE, WALL -> CompletionCosts.SPACE;
    };
  }

  /** Returns the least that a fit with some edits costs, apart from its gaps. */
  double floor(int edits) {
    return edits == 0
        ? 0
        : Math.max(
            CompletionCosts.LEAST_TYPO,
            typed.floor(edits, false) - typed.setting(Kind.UNLIKE_SOUND));
  }

  /**
   * Returns the same, given whether the fit {@linkplain #startsAlike starts alike}. Few typos
   * change how a word starts, and a higher floor spares a walk most of the trie.
   */
  double floor(int edits, boolean startsAlike) {
    if (startsAlike || careful == 0 || edits == 0) {
      return floor(edits);
    }
    return floor(edits)
        + (edits == 1 ? CompletionCosts.UNLIKE_START : CompletionCosts.UNLIKE_START_AND_MORE);
  }

  /** Returns whether a letter is the first one typed, or the second, as after a swap or a slip. */
  boolean startsAlike(int letter) {
    int[] key = typed.key();
    return letter == key[0] || letter == key[Math.min(1, key.length - 1)];
  }

  /** Adds every way in which this span matches a name. */
  void addFits(Phrase name, List<Fit> fits) {
    for (int part = 0; part < name.parts().size(); part++) {
      int first = name.parts().get(part).from();
      for (int start = first; start < first + name.starts(part); start++) {
        addFits(name, part, start, fits);
      }
    }
  }

  private void addFits(Phrase name, int firstPart, int start, List<Fit> fits) {
    int length = typed.key().length;
    int reach = Math.min(name.reach(firstPart, start), start + length + budget());
    if (reach - start < length - budget()) {
      return;
    }
    boolean asTyped =
        reach - start >= length
            && Arrays.equals(typed.key(), 0, length, name.letters(), start, start + length);
    // Where the name goes on from the very letters that were typed, they hold no typo.
    if (budget() == 0 || (open && asTyped)) {
      if (asTyped) {
        addFit(name, firstPart, start, start + length, 0, fits);
      }
      return;
    }
    long reached = automaton.band(0).start();
    long swapping = 0;
    for (int end = start; end < reach && (reached | swapping) != 0; ) {
      Band band = automaton.band(end - start);
      long match = band.match(automaton.positionsOf(name.letters()[end++]));
      long swapped = swapping;
      swapping = band.swapping(reached, match);
      reached = band.reached(reached, swapped, match);
      int edits = automaton.band(end - start).editsToAccept(reached);
      if (edits <= budget()) {
        addFit(name, firstPart, start, end, edits, fits);
      }
    }
  }

  /** Returns whether a short word of a name may be the start of this span, without its space. */
  private boolean mayRunOn(int[] letters, int from, int to) {
    return Arrays.equals(
        letters, from, to, typed.key(), 0, Math.min(to - from, typed.key().length));
  }

  private void addFit(Phrase name, int firstPart, int start, int end, int edits, List<Fit> fits) {
    double gaps = gapCost;
    int part = firstPart;
    int firstEnd = name.parts().get(part).to();
    if (end > firstEnd
        && firstEnd - start < careful
        && name.parts().get(part + 1).gap() == Phrase.Gap.SPACE
        && !mayRunOn(name.letters(), start, firstEnd)) {
      return;
    }
    while (end > name.parts().get(part).to()) {
      gaps += price(name.parts().get(++part).gap());
    }
    boolean whole = end == name.parts().get(part).to();
    if ((whole || open) && allows(name, firstPart, start, end)) {
      double unfinished =
          whole && !name.endsWithinWord(part) && !(open && name.goesOn(part))
              ? 0
              : CompletionCosts.UNFINISHED;
      double distance = edits == 0 ? 0 : typed.distance(name.letters(), start, end);
      double typos =
          Math.max(distance, floor(edits, startsAlike(name.letters()[start])) - unfinished);
      double accents = typed.accentCost(name.accents(firstPart, end));
      fits.add(new Fit(this, start, end, edits, typos, gaps, accents, unfinished));
    }
  }

  private boolean allows(Phrase name, int firstPart, int start, int end) {
    return switch (strictness) {
      case NONE -> true;
      case DIGITS ->
          Codes.skeleton(name.letters(), start, end)
              .equals(Codes.skeleton(typed.key(), 0, typed.key().length));
      case ACCENTS -> typed.hasNoAccentBeyond(name.accents(firstPart, end));
    };
  }
}
