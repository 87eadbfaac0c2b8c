package dev.graffe;

import dev.graffe.channel.LazyTables;
import dev.graffe.channel.Statement.Kind;
import dev.graffe.correct.Corrector;
import dev.graffe.correct.Weights;
import dev.graffe.text.Folding;
import dev.graffe.trie.Level;
import dev.graffe.words.Candidate;
import dev.graffe.words.FormedWords;
import dev.graffe.words.Fuzziness;
import dev.graffe.words.Suggester;
import dev.graffe.words.TypedWord;
import dev.graffe.words.Vocabulary;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs one query for words, and turns what it finds into results. */
final class WordQueries {
  static final int MAX_QUERY = 1000;

  private static final int MAX_TEXT = 100_000;

  private final Vocabulary vocabulary;
  private final SearchOptions options;
  private final Fuzziness fuzziness;

  WordQueries(Vocabulary vocabulary, SearchOptions options, LazyTables ofIndex) {
    this.vocabulary = vocabulary;
    this.options = options;
    this.fuzziness = options.fuzziness(ofIndex);
  }

  List<Suggestion> suggest(String word) throws IOException {
    TypedWord typed = typed(word);
    int top = options.top();
    List<Candidate> listed = Suggester.suggest(vocabulary, typed, top, fuzziness.maxEdits());
    return suggestions(FormedWords.addTo(listed, vocabulary, typed, top, fuzziness.maxEdits()));
  }

  List<Suggestion> within(String word, int edits) throws IOException {
    return suggestions(Suggester.within(vocabulary, typed(word), SearchOptions.checkEdits(edits)));
  }

  Explanation explain(String word, Suggestion suggestion) {
    double logPrior = Level.logCount(suggestion.weight()) - vocabulary.logTotal();
    return new Explanation(
        Explainer.steps(typed(word), suggestion, logPrior),
        logPrior,
        fuzziness.tables().setting(Kind.PRIOR_WEIGHT));
  }

  /** Corrects with the options' background and weights, or else with none and the built-in ones. */
  Correction correct(String text) throws IOException {
    return withCorrector(
        text,
        (corrector, weights) -> Correction.of(text, corrector.readings(weights), options.top()));
  }

  /** Does something with a text's lattice, while its words can still be read. */
  interface CorrectorFunction<T> {
    T apply(Corrector corrector, Weights weights) throws IOException;
  }

  <T> T withCorrector(String text, CorrectorFunction<T> function) throws IOException {
    atMost(MAX_TEXT, text);
    FuzzyIndex background = options.background();
    return background == null
        ? apply(function, text, null)
        : background.withWords(words -> apply(function, text, words));
  }

  private <T> T apply(CorrectorFunction<T> function, String text, @Nullable Vocabulary background)
      throws IOException {
    CorrectionWeights weights = options.correctionWeights();
    return function.apply(
        new Corrector(text, vocabulary, background, fuzziness, options.prose()),
        weights == null ? Weights.DEFAULT : weights.weights);
  }

  private TypedWord typed(String word) {
    return TypedWord.of(Folding.strip(atMost(MAX_QUERY, word)), fuzziness.tables());
  }

  static String atMost(int limit, String query) {
    int length = query.codePointCount(0, query.length());
    if (length > limit) {
      throw new IllegalArgumentException(
          "the query has " + length + " characters, and the limit is " + limit);
    }
    return query;
  }

  private static List<Suggestion> suggestions(List<Candidate> candidates) {
    List<Suggestion> suggestions = new ArrayList<>(candidates.size());
    for (Candidate found : candidates) {
      suggestions.add(
          new Suggestion(found.word().text(), found.score(), found.edits(), found.word().count()));
    }
    return Collections.unmodifiableList(suggestions);
  }
}
