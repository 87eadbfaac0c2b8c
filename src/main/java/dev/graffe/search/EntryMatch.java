package dev.graffe.search;

import dev.graffe.entry.Occurrence;
import dev.graffe.store.AnalyzedEntry;
import dev.graffe.store.NameTerms;
import dev.graffe.text.Hangul;
import dev.graffe.text.Ranges;
import dev.graffe.text.Token;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How one entry matches a query, worked out from its text: what {@link BlockScorer} computes from
 * postings, with the reasons and the places.
 */
public final class EntryMatch {
  private final ExpandedQuery query;
  private final Similarity similarity;
  private final AnalyzedEntry entry;
  private final List<Matched> matched = new ArrayList<>();

  private final Set<Token> missing = new LinkedHashSet<>();

  private @Nullable Highlighter highlighter;
  private boolean anchored;

  /**
   * One summand of the score.
   *
   * @param typed the typed term that earns it, or nothing if the entry as a whole does
   * @param reason what it is for
   * @param score how much it is
   */
  public record Contribution(String typed, String reason, double score) {}

  /** The best alternative of a typed term. */
  private record Matched(int index, Alternative alternative, int occurrence, double score) {}

  EntryMatch(ExpandedQuery query, Similarity similarity, AnalyzedEntry entry) {
    this.query = query;
    this.similarity = similarity;
    this.entry = entry;
    for (int i = 0; i < query.terms().size(); i++) {
      match(i);
    }
  }

  private void match(int index) {
    boolean found = false;
    QueryTerm term = query.terms().get(index);
    Matched best = null;
    for (Alternative alternative : term.alternatives()) {
      int occurrence = occurrence(alternative);
      double score =
          occurrence == 0 ? 0 : alternative.value() * similarity.factor(occurrence, term.repeats());
      anchored |= score > 0 && alternative.anchors();
      found |= score > 0 && alternative.strength() != Alternative.Strength.HINT;
      if (score > (best == null ? 0 : best.score())) {
        best = new Matched(index, alternative, occurrence, score);
      }
    }
    if (best != null) {
      matched.add(best);
    }
    if (!found && term.required()) {
      missing.add(term.typed().word());
    }
  }

  private int occurrence(Alternative alternative) {
    String first = alternative.terms().get(0);
    if (alternative.kind() == Alternative.Kind.INITIAL) {
      return entry.hasInitial(first) ? Occurrence.SOMEWHERE_IN_TEXT : 0;
    }
    int occurrence = entry.occurrence(first);
    for (int i = 1; i < alternative.terms().size(); i++) {
      int next = entry.occurrence(alternative.terms().get(i));
      occurrence = occurrence == 0 || next == 0 ? 0 : Alternative.follow(occurrence, next);
    }
    return occurrence;
  }

  /** Returns whether the entry is a result of the query. */
  public boolean isResult() {
    return anchored || query.terms().isEmpty();
  }

  /** Returns the summands of the score, apart from the prior of the entry's weight. */
  public List<Contribution> contributions(long weight) {
    List<Contribution> all = new ArrayList<>();
    double near = 0;
    double nameScore = 0;
    double covered = 0;
    int inName = Occurrence.SOMEWHERE_IN_TEXT;
    Matched before = null;
    for (Matched each : matched) {
      QueryTerm term = query.terms().get(each.index());
      all.add(new Contribution(query.typed(term.typed().token()), reason(each), each.score()));
      if (before != null && before.index() == each.index() - 1) {
        near +=
            Similarity.proximity(before.occurrence(), each.occurrence())
                * Math.min(before.score(), each.score());
      }
      if (Occurrence.isInName(each.occurrence())) {
        nameScore += each.score();
        covered += Similarity.covered(term, each.alternative(), each.occurrence());
        inName = each.occurrence();
      }
      before = each;
    }
    all.add(new Contribution("", "words stand together", near));
    all.add(
        new Contribution(
            "", "share of the name typed", nameScore * Similarity.coverage(covered, inName)));
    int words =
        (int)
                query.terms().stream()
                    .filter(QueryTerm::required)
                    .map(term -> term.typed().word())
                    .distinct()
                    .count()
            - missing.size();
    if (words == query.findableWords()) {
      all.add(
          new Contribution(
              "", "has every word that the index has", Similarity.allWords(query.terms())));
    }
    double forfeited =
        similarity.forfeited(similarity.logPrior(weight), words, query.findableWords());
    all.add(
        new Contribution(
            "",
            "weight counts less, as words are missing",
            -similarity.priorWeight(query.terms()) * forfeited));
    String identity = entry.entry().identity();
    Map<String, Integer> names = entry.nameTerms(identity);
    double exact =
        identity.equals(query.exactNames().identity())
            ? similarity.exact(query.terms(), query.exactNames().degree(NameTerms.OF_IDENTITY))
            : 0;
    for (String name : query.exactNames().terms()) {
      Integer frequency = names.get(name);
      exact +=
          frequency == null
              ? 0
              : similarity.exact(query.terms(), query.exactNames().degree(frequency));
    }
    all.add(new Contribution("", "the name is the query", exact));
    all.removeIf(contribution -> contribution.score() == 0);
    return all;
  }

  private String reason(Matched match) {
    int source = Occurrence.source(match.occurrence());
    String place = source == Occurrence.TEXT ? "the text" : "an alias";
    for (AnalyzedEntry.Text text : entry.texts()) {
      place = text.source() == source && text.field() != null ? text.field() : place;
    }
    Alternative alternative = match.alternative();
    String terms = Hangul.compose(String.join(" ", alternative.terms()));
    return "%s \"%s\" in %s (%s)"
        .formatted(
            alternative.strength() == Alternative.Strength.HINT ? "is near" : "matches",
            terms,
            place,
            alternative.kind().description
                + (alternative.edits() > 0 && alternative.kind() != Alternative.Kind.CORRECTION
                    ? ", with a typo"
                    : ""));
  }

  /** Returns the typed words that the entry does not match, in order. */
  public List<String> missing() {
    return missing.stream().map(query::typed).toList();
  }

  /** Returns the typos that were forgiven. */
  public int edits() {
    return matched.stream()
        .map(Matched::alternative)
        .filter(each -> each.strength() != Alternative.Strength.HINT)
        .mapToInt(Alternative::edits)
        .sum();
  }

  /** Returns the entry's names, its text first, and then its searchable fields. */
  public List<AnalyzedEntry.Text> texts() {
    return entry.texts();
  }

  /** Returns the matched ranges of one of those texts. */
  public Ranges highlights(AnalyzedEntry.Text text) {
    if (highlighter == null) {
      highlighter = newHighlighter();
    }
    return highlighter.highlight(text);
  }

  /** Other forms of a word are marked too, but not every guess that the best one beat. */
  private Highlighter newHighlighter() {
    Highlighter marks = new Highlighter();
    for (Matched each : matched) {
      Alternative best = each.alternative();
      double least =
          best.strength() == Alternative.Strength.HINT
              ? 0
              : best.confidence() * SearchWeights.INFLECTION;
      for (Alternative alternative : query.terms().get(each.index()).alternatives()) {
        if (alternative.confidence() >= least
            && alternative.strength() != Alternative.Strength.HINT
            && occurrence(alternative) != 0) {
          marks.add(alternative);
        }
      }
    }
    return marks;
  }
}
