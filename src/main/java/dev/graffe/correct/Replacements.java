package dev.graffe.correct;

import dev.graffe.text.Folding;
import dev.graffe.words.Candidate;
import dev.graffe.words.TypedWord;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gathers the words that may take the place of one typed word, each once. */
final class Replacements {
  /** How many near words of a source are asked for. */
  static final int CANDIDATES = 6;

  private final TypedToken token;
  private final Lexicon lexicon;
  private final FeatureExtractor features;
  private final Map<String, Hypothesis> byForm = new LinkedHashMap<>();

  private final Set<String> keys = new HashSet<>();

  Replacements(TypedToken token, Lexicon lexicon, FeatureExtractor features) {
    this.token = token;
    this.lexicon = lexicon;
    this.features = features;
  }

  /**
   * Adds a word that the typed one may be a typo of, the likeliest first, and returns whether it
   * was taken.
   */
  boolean addTypo(TypedWord typed, Lexeme meant, Candidate found) {
    // Pairs know no accents, so they must not speak for a rarer spelling of the same key.
    return keys.add(meant.key())
        && !isOtherForm(meant)
        && add(meant, features.ofTypo(typed, token.known(), meant, found));
  }

  /** Adds a word, and returns whether it was taken. */
  boolean add(Lexeme meant, Features evidence) {
    Hypothesis.Kind kind =
        token.known() == null ? Hypothesis.Kind.RESPELL : Hypothesis.Kind.REPLACE;
    return token.mayBecome(meant)
        && byForm.putIfAbsent(
                Folding.form(meant.word().text()),
                new Hypothesis(token.from(), token.to(), kind, meant, evidence))
            == null;
  }

  /**
   * A search finds a word's other forms anyway. An unknown word may be a misspelt form, unless it
   * only adds an ending.
   */
  private boolean isOtherForm(Lexeme meant) {
    Lexeme known = token.known();
    return lexicon.domain() != Domain.PROSE
        && ((known != null && !known.isDoubtful()) || token.key().startsWith(meant.key()))
        && lexicon.shareStem(token.spelling(), meant.word().text());
  }

  void clear() {
    byForm.clear();
  }

  /** Returns them, once compared with each other between the neighbours that are known words. */
  List<Hypothesis> between(@Nullable Lexeme before, @Nullable Lexeme after) throws IOException {
    List<Hypothesis> hypotheses = List.copyOf(byForm.values());
    features.compare(hypotheses, token.known() != null, before, after);
    return hypotheses;
  }
}
