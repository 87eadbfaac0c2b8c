package dev.graffe.correct;

import dev.graffe.text.Folding;
import dev.graffe.words.Candidate;
import dev.graffe.words.Fuzziness;
import dev.graffe.words.Suggester;
import dev.graffe.words.TypedWord;
import java.io.IOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the words that two or three typed words are without what stands between them. */
final class WordJoiner {
  private static final int MOST_JOINED = 3;

  /** Keys beside the letters, which get into words such as <i>syste,m</i>. */
  private static final Set<String> STRAY_MARKS = Set.of(",", ";");

  private final String text;
  private final Lexicon lexicon;
  private final FeatureExtractor features;
  private final Fuzziness fuzziness;

  WordJoiner(String text, Lexicon lexicon, FeatureExtractor features, Fuzziness fuzziness) {
    this.text = text;
    this.lexicon = lexicon;
    this.features = features;
    this.fuzziness = fuzziness;
  }

  /** Returns the joins that start with the first of some words. */
  Collection<Hypothesis> join(List<TypedToken> tokens) throws IOException {
    Map<String, Hypothesis> byForm = new LinkedHashMap<>();
    TypedToken first = tokens.get(0);
    boolean allKnown = first.known() != null;
    boolean anyKnown = allKnown;
    StringBuilder letters = new StringBuilder(first.spelling());
    for (int i = 1; i < Math.min(tokens.size(), MOST_JOINED) && !first.fixed(); i++) {
      TypedToken last = tokens.get(i);
      String between =
          text.substring(tokens.get(i - 1).inText().token().end(), last.inText().token().start());
      allKnown &= last.known() != null;
      anyKnown |= last.known() != null;
      boolean stray = !allKnown && STRAY_MARKS.contains(between);
      if (last.fixed()
          || !(stray || between.equals(" "))
          || last.to() - first.from() > TypedWord.MAX_LETTERS) {
        break;
      }
      TypedWord typed =
          TypedWord.of(letters.append(last.spelling()).toString(), fuzziness.tables());
      int edits = allKnown || stray || i > 1 || fuzziness.maxEdits() == 0 ? 0 : 1;
      for (Lexicon.Source source : lexicon.sources()) {
        // Without counts, one word always looks likelier than two, so right words must be spared.
        boolean spares = anyKnown && source.vocabulary().lacksCounts();
        if (spares && allKnown) {
          continue;
        }
        for (Candidate found :
            Suggester.suggest(source.vocabulary(), typed, 1, spares ? 0 : edits)) {
          Lexeme meant = lexicon.lexeme(source, found.word());
          // A join with a typo must not be a way to drop a short word.
          if (!meant.key().equals(first.key())
              && !meant.key().equals(last.key())
              && (!spares || typed.isSpelt(meant.word().text()))
              && first.mayBecome(meant)) {
            Features evidence =
                features.ofJoin(tokens.subList(0, i + 1), typed, meant, found, stray);
            byForm.putIfAbsent(
                Folding.form(meant.word().text()),
                new Hypothesis(first.from(), last.to(), Hypothesis.Kind.REPLACE, meant, evidence));
          }
        }
      }
    }
    return byForm.values();
  }
}
