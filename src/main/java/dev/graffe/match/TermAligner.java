package dev.graffe.match;

import dev.graffe.distance.Metric;
import dev.graffe.distance.PreparedPattern;
import dev.graffe.search.Equivalent;
import dev.graffe.text.Letters;
import dev.graffe.text.SearchTerm;
import dev.graffe.words.Fuzziness;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Pairs off the terms of a query with those of a name, greedily, the most alike first. */
final class TermAligner {
  private static final int SHORTEST_ABBREVIATION = 3;

  /**
   * Beyond this many pairs of terms, only those within {@link #BAND} places of each other are
   * compared.
   */
  private static final int MOST_PAIRS = 10_000;

  private static final int BAND = 16;

  private final WeightedName query;
  private final List<Equivalent> equivalents;
  private final Fuzziness fuzziness;
  private final List<PreparedPattern<int[]>> patterns = new ArrayList<>();

  /** By a name's term: its links to single typed terms, as if it were the name's first term. */
  private final Map<String, List<Link>> known = new HashMap<>();

  /**
   * A run of typed terms that matches a run of a name's, how well from 0 to 1, and with how many
   * typos.
   */
  record Link(int first, int end, int nameFirst, int nameEnd, double likeness, int edits) {}

  TermAligner(WeightedName query, List<Equivalent> equivalents, Fuzziness fuzziness) {
    this.query = query;
    this.equivalents = equivalents;
    this.fuzziness = fuzziness;
    query.terms.forEach(term -> patterns.add(Metric.OSA.prepare(Letters.of(term.key()))));
  }

  /** Returns links that share no term, in the order of the query. */
  List<Link> align(WeightedName name) {
    List<Link> links = new ArrayList<>();
    int band =
        query.size() * name.size() <= MOST_PAIRS ? Math.max(query.size(), name.size()) : BAND;
    for (int j = 0; j < Math.min(name.size(), query.size() + band); j++) {
      SearchTerm term = name.terms.get(j);
      for (Link link : known.computeIfAbsent(term.key(), key -> linksTo(term))) {
        if (Math.abs(link.first() - j) <= band) {
          links.add(new Link(link.first(), link.end(), j, j + 1, link.likeness(), link.edits()));
        }
      }
      for (int i = Math.max(0, j - band); i < Math.min(query.size(), j + band + 1); i++) {
        if (query.key(i).charAt(0) == term.key().charAt(0)) {
          addRuns(i, name, j, links);
        }
      }
      addEquivalents(name, j, band, links);
    }
    links.sort(
        Comparator.comparingDouble((Link link) -> -link.likeness())
            .thenComparingDouble(link -> -query.weight(link.first(), link.end())));
    BitSet typed = new BitSet();
    BitSet own = new BitSet();
    List<Link> chosen = new ArrayList<>();
    for (Link link : links) {
      if (isFree(typed, link.first(), link.end())
          && isFree(own, link.nameFirst(), link.nameEnd())) {
        typed.set(link.first(), link.end());
        own.set(link.nameFirst(), link.nameEnd());
        chosen.add(link);
      }
    }
    chosen.sort(Comparator.comparingInt(Link::first));
    return chosen;
  }

  private static boolean isFree(BitSet taken, int first, int end) {
    int next = taken.nextSetBit(first);
    return next < 0 || next >= end;
  }

  private List<Link> linksTo(SearchTerm term) {
    List<Link> links = new ArrayList<>(0);
    int[] letters = Letters.of(term.key());
    for (int i = 0; i < query.size(); i++) {
      SearchTerm typed = query.terms.get(i);
      int shorter = Math.min(typed.token().length(), letters.length);
      int longer = Math.max(typed.token().length(), letters.length);
      boolean words =
          typed.kind() == SearchTerm.Kind.LETTERS
              && term.kind() == SearchTerm.Kind.LETTERS
              && Character.isLetter(typed.key().codePointBefore(typed.key().length()))
                  == Character.isLetter(letters[letters.length - 1]);
      if (typed.key().equals(term.key())) {
        links.add(new Link(i, i + 1, 0, 1, 1, 0));
        continue;
      } else if (words
          && (typed.key().startsWith(term.key()) || term.key().startsWith(typed.key()))) {
        links.add(
            new Link(
                i,
                i + 1,
                0,
                1,
                shorter < SHORTEST_ABBREVIATION ? MatchWeights.INITIAL : MatchWeights.ABBREVIATION,
                0));
      }

      if ((words || fuzziness.typosInCodes()) && shorter >= MatchWeights.LEAST_ALIKE * longer) {
        int edits = patterns.get(i).distance(letters);
        double alike = 1 - (double) edits / longer;
        if (alike >= MatchWeights.LEAST_ALIKE
            && (fuzziness.maxEdits() == Fuzziness.AUTOMATIC || edits <= fuzziness.maxEdits())) {
          links.add(new Link(i, i + 1, 0, 1, MatchWeights.ALIKE * alike, edits));
        }
      }
    }
    return links;
  }

  private void addRuns(int first, WeightedName name, int nameFirst, List<Link> links) {
    if (query.key(first).length() == name.key(nameFirst).length()) {
      return;
    }
    addJoined(first, name, nameFirst, links);
    int nameEnd = spelledOut(query.key(first), name, nameFirst);
    if (nameEnd > nameFirst + 1) {
      links.add(new Link(first, first + 1, nameFirst, nameEnd, MatchWeights.ACRONYM, 0));
    }
    int end = spelledOut(name.key(nameFirst), query, first);
    if (end > first + 1) {
      links.add(new Link(first, end, nameFirst, nameFirst + 1, MatchWeights.ACRONYM, 0));
    }
  }

  /** Links the shortest runs from two terms on that have the same letters, however they are cut. */
  private void addJoined(int first, WeightedName name, int nameFirst, List<Link> links) {
    String typed = query.key(first);
    String own = name.key(nameFirst);
    int end = first + 1;
    int nameEnd = nameFirst + 1;
    while (!typed.equals(own)) {
      if (end - first + nameEnd - nameFirst > BAND) {
        return;
      } else if (own.startsWith(typed) && end < query.size()) {
        typed = typed.concat(query.key(end++));
      } else if (typed.startsWith(own) && nameEnd < name.size()) {
        own = own.concat(name.key(nameEnd++));
      } else {
        return;
      }
    }
    links.add(new Link(first, end, nameFirst, nameEnd, MatchWeights.JOINED, 0));
  }

  /**
   * Returns the end of the terms whose initials are an acronym, or -1. Small words may be left out.
   */
  private static int spelledOut(String acronym, WeightedName name, int first) {
    int term = first;
    for (int at = 0; at < acronym.length(); term++) {
      if (term == name.size() || name.terms.get(term).kind() != SearchTerm.Kind.LETTERS) {
        return -1;
      } else if (name.key(term).charAt(0) == acronym.charAt(at)) {
        at++;
      } else if (name.isCapitalised(term) || !name.isCapitalised(first)) {
        return -1;
      }
    }
    return term;
  }

  private void addEquivalents(WeightedName name, int nameFirst, int band, List<Link> links) {
    for (Equivalent each : equivalents) {
      int matched = 0;
      while (matched < each.terms().size()
          && nameFirst + matched < name.size()
          && each.terms().get(matched).equals(name.key(nameFirst + matched))) {
        matched++;
      }
      if (matched == each.terms().size() && Math.abs(each.first() - nameFirst) <= band) {
        links.add(
            new Link(
                each.first(),
                each.end(),
                nameFirst,
                nameFirst + matched,
                each.confidence(),
                each.edits()));
      }
    }
  }
}
