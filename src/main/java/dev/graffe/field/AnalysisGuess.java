package dev.graffe.field;

import dev.graffe.language.Language;
import dev.graffe.text.Folding;
import dev.graffe.text.Letters;
import dev.graffe.text.Token;
import dev.graffe.text.Tokens;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.jspecify.annotations.Nullable;

/**
 * What a field shows of an analyzer that was not given: in a sample of its stored text, or failing
 * that, in how it spells some common English words.
 *
 * @param stemmed a word that the field has only as a stem, if it seems to hold stems
 * @param dropped the keys of the stored words that the field lacks
 */
record AnalysisGuess(@Nullable String stemmed, Set<String> dropped) {
  private static final int DOCUMENTS = 8;
  private static final int WORDS = 100;
  private static final int CHARACTERS = 1000;
  private static final int SHORTEST_STEM = 3;

  /** Few stop words are this long, and a stemmer changes about half of such words. */
  private static final int LONG_WORD = 5;

  /** A field holds stems if it has more than one in this many long words only as a stem. */
  private static final int ONE_IN = 5;

  /** In a field with more postings than this, one English stem may be there by chance. */
  private static final int SMALL_FIELD = 1000;

  /** Common words, by their Porter stems, which are hardly words of any language. */
  private static final class English {
    static final Map<String, String> BY_STEM = new TreeMap<>();

    static {
      String words =
          "query company people service provide include because only family country library"
              + " category policy study history quality security delivery every example article"
              + " database device machine little single simple double value issue change create"
              + " available release language message package feature picture office receive"
              + " house table cable bottle purple coffee cheese engine update";
      for (String word : words.split(" ", -1)) {
        BY_STEM.put(Language.of("en").stem(word), word);
      }
    }
  }

  static AnalysisGuess of(FieldTerms terms) throws IOException {
    if (!terms.isText()) {
      return new AnalysisGuess(null, Set.of());
    }
    List<String> texts = new StoredText(terms).sample(DOCUMENTS);
    return texts.isEmpty() ? new AnalysisGuess(englishStem(terms), Set.of()) : of(terms, texts);
  }

  /** Returns whether a key that the field lacks is likely one of its stop words. */
  boolean isStopWord(String key) {
    return dropped.contains(key) || EnglishAnalyzer.ENGLISH_STOP_WORDS_SET.contains(key);
  }

  private static AnalysisGuess of(FieldTerms terms, List<String> texts) throws IOException {
    Set<String> seen = new HashSet<>();
    Set<String> dropped = new HashSet<>();
    String example = null;
    int longWords = 0;
    int stems = 0;
    for (String text : texts) {
      for (Token word : Tokens.words(text.substring(0, Math.min(text.length(), CHARACTERS)))) {
        int[] key = Letters.of(word.key());
        if (seen.size() < WORDS && standsAlone(word, text) && seen.add(word.key())) {
          longWords += key.length >= LONG_WORD ? 1 : 0;
          if (terms.count(word.key()) == 0 && terms.near(key, 0).isEmpty()) {
            dropped.add(word.key());
            if (key.length >= LONG_WORD && hasStem(terms, key)) {
              example = word.in(text);
              stems++;
            }
          }
        }
      }
    }
    return new AnalysisGuess(stems * ONE_IN > longWords ? example : null, dropped);
  }

  /** Tokenizers differ on all but letters between spaces. */
  private static boolean standsAlone(Token word, String text) {
    return word.key().codePoints().allMatch(Character::isLetter)
        && !Tokens.isUnspaced(word.key().codePointAt(0))
        && (word.start() == 0 || Folding.isSpace(text.charAt(word.start() - 1)))
        && (word.end() == text.length() || Folding.isSpace(text.charAt(word.end())));
  }

  private static boolean hasStem(FieldTerms terms, int[] key) throws IOException {
    int[] ending = Arrays.copyOf(key, key.length);
    ending[key.length - 1] = key[key.length - 1] == 'y' ? 'i' : key[key.length - 1];
    return terms.prefixesOf(ending, 0).stream().anyMatch(t -> t.key().length() >= SHORTEST_STEM);
  }

  private static @Nullable String englishStem(FieldTerms terms) throws IOException {
    String example = null;
    int stems = 0;
    for (Map.Entry<String, String> word : English.BY_STEM.entrySet()) {
      if (terms.count(word.getValue()) > 0) {
        return null;
      } else if (terms.count(word.getKey()) > 0) {
        example = word.getValue();
        stems++;
      }
    }
    return stems > (terms.total() > SMALL_FIELD ? 1 : 0) ? example : null;
  }
}
