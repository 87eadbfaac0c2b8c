package dev.graffe.search;

import dev.graffe.dictionary.Term;
import dev.graffe.language.Language;
import dev.graffe.language.Synonyms;
import dev.graffe.text.Accents;
import dev.graffe.text.Letters;
import dev.graffe.words.Fuzziness;
import dev.graffe.words.TypedWord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the synonym rules whose phrases a query has. A term of a rule may be typed in another form,
 * with a typo or cut short, even if no entry has that term.
 */
final class SynonymMatcher {
  private static final int SHORTEST_PREFIX = 3;

  private final Synonyms synonyms;
  private final TermDictionary dictionary;
  private final Fuzziness fuzziness;

  /** For each typed term, how well it stands for each stem that the rules have. */
  private final List<Map<String, Fit>> fits = new ArrayList<>();

  private record Fit(double confidence, int edits) {}

  SynonymMatcher(Synonyms synonyms, TermDictionary dictionary, Fuzziness fuzziness) {
    this.synonyms = synonyms;
    this.dictionary = dictionary;
    this.fuzziness = fuzziness;
  }

  /** Takes the next typed term, with the typos that it may have and what the index makes of it. */
  void addTerm(
      String key, String spelling, int budget, boolean open, List<Alternative> alternatives) {
    Language language = dictionary.language();
    Synonyms.Index index = synonyms.index(language);
    Map<String, Fit> stems = new TreeMap<>();
    String stem = language.stem(spelling);
    stems.put(stem, new Fit(1, 0));
    for (Alternative other : alternatives) {
      if (other.kind() == Alternative.Kind.CORRECTION || other.kind() == Alternative.Kind.VARIANT) {
        offer(stems, language.stem(other.terms().get(0)), other.confidence(), other.edits());
      }
    }
    if (budget > 0 && index.rulesFrom(stem).isEmpty()) {
      addTypos(
          new TypedWord(Letters.of(key), Accents.of(""), fuzziness.tables(), true),
          budget,
          index,
          stems);
    }
    if (open && key.length() >= SHORTEST_PREFIX) {
      index
          .stemsOfKeys()
          .subMap(key, key + Character.MAX_VALUE)
          .values()
          .forEach(longer -> offer(stems, longer, SearchWeights.INNER_PREFIX, 0));
    }
    fits.add(stems);
  }

  private static void addTypos(
      TypedWord typed, int budget, Synonyms.Index index, Map<String, Fit> stems) {
    int length = typed.key().length;
    index
        .stemsOfKeys()
        .forEach(
            (key, stem) -> {
              int edits =
                  Math.abs(key.length() - length) > budget
                      ? Integer.MAX_VALUE
                      : typed.editsTo(Letters.of(key));
              if (edits <= budget) {
                double perLetter = typed.cost(Letters.of(key), key, edits, 0) / length;
                if (edits == 1 || perLetter <= SearchWeights.DOUBTFUL_PER_LETTER) {
                  offer(
                      stems,
                      stem,
                      SearchWeights.CORRECTION
                          * Math.exp(-SearchWeights.TYPO_PER_LETTER * perLetter),
                      edits);
                }
              }
            });
  }

  private static void offer(Map<String, Fit> stems, String stem, double confidence, int edits) {
    stems.merge(
        stem, new Fit(confidence, edits), (a, b) -> b.confidence() > a.confidence() ? b : a);
  }

  /** Returns what the typed terms mean, as far as the index has it. */
  List<Equivalent> meanings() throws IOException {
    Synonyms.Index index = synonyms.index(dictionary.language());
    List<Equivalent> meanings = new ArrayList<>();
    for (int first = 0; first < fits.size(); first++) {
      for (String stem : fits.get(first).keySet()) {
        for (Synonyms.Rule rule : index.rulesFrom(stem)) {
          Fit fit = fit(rule, first, index);
          for (List<Synonyms.Word> phrase :
              fit == null ? List.<List<Synonyms.Word>>of() : rule.meanings()) {
            if (!phrase.equals(rule.typed())) {
              addPhrase(
                  phrase,
                  first,
                  first + rule.typed().size(),
                  Objects.requireNonNull(fit),
                  meanings);
            }
          }
        }
      }
    }
    return meanings;
  }

  private @Nullable Fit fit(Synonyms.Rule rule, int first, Synonyms.Index index) {
    double confidence = SearchWeights.SYNONYM;
    int edits = 0;
    for (int i = 0; i < rule.typed().size(); i++) {
      Fit fit =
          first + i < fits.size()
              ? fits.get(first + i).get(index.stemsOfKeys().get(rule.typed().get(i).key()))
              : null;
      if (fit == null) {
        return null;
      }
      confidence *= fit.confidence();
      edits += fit.edits();
    }
    return new Fit(confidence, edits);
  }

  /** The last term of a phrase may have any of its forms. */
  private void addPhrase(
      List<Synonyms.Word> phrase, int first, int end, Fit fit, List<Equivalent> meanings)
      throws IOException {
    List<String> leading = new ArrayList<>();
    int entries = Integer.MAX_VALUE;
    for (Synonyms.Word word : phrase.subList(0, phrase.size() - 1)) {
      Term term = dictionary.find(word.key());
      if (term == null) {
        return;
      }
      leading.add(term.key());
      entries = Math.min(entries, term.entries());
    }
    Synonyms.Word last = phrase.get(phrase.size() - 1);
    for (Term form : dictionary.inflections(last.key(), last.spelling())) {
      List<String> terms = Stream.concat(leading.stream(), Stream.of(form.key())).toList();
      double share = form.key().equals(last.key()) ? 1 : SearchWeights.INFLECTION;
      meanings.add(
          new Equivalent(
              first,
              end,
              terms,
              0,
              fit.confidence() * share,
              fit.edits(),
              Math.min(entries, form.entries())));
    }
  }
}
