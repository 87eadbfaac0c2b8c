package dev.graffe.field;

import dev.graffe.dictionary.Word;
import dev.graffe.text.Casing;
import dev.graffe.text.Folding;
import dev.graffe.text.Letters;
import dev.graffe.words.TypedWord;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The words of a field whose analyzer is not known: its terms, and its likely stop words. */
final class PlainWords implements FieldWords {
  /** A shingle with the filler that stands for a stop word. */
  private static final Pattern FILLED = Pattern.compile("^_ | _ | _$");

  private final FieldTerms terms;
  private @Nullable AnalysisGuess guess;

  PlainWords(FieldTerms terms) {
    this.terms = terms;
  }

  @Override
  public FieldTerms terms() {
    return terms;
  }

  @Override
  public void requireWords() throws IOException {
    String stemmed = guess().stemmed();
    if (stemmed != null) {
      throw new IllegalArgumentException(
          "the field \"%s\" holds stems, such as that of \"%s\": give its analyzer to withAnalyzer"
              .formatted(terms.name(), stemmed));
    }
  }

  @Override
  public boolean keepsKeys() {
    return true;
  }

  @Override
  public boolean takes(String spelling) throws IOException {
    return terms.count(spelling) > 0
        || terms.near(Letters.of(Folding.key(spelling)), 0).stream()
            .anyMatch(term -> Casing.of(term.text()) == Casing.LOWER);
  }

  @Override
  public List<Word> find(int[] key, List<String> typed) throws IOException {
    List<Word> words = near(key, 0);
    String text = Letters.text(key, 0, key.length);
    return words.isEmpty() && !typed.isEmpty() && guess().isStopWord(text)
        ? List.of(AnalyzedWords.stopWord(text, terms, false))
        : words;
  }

  @Override
  public List<Word> near(TypedWord typed, int edits, int leastLevel) throws IOException {
    return near(typed.key(), edits);
  }

  private List<Word> near(int[] key, int edits) throws IOException {
    List<Word> words = terms.near(key, edits);
    words.removeIf(word -> FILLED.matcher(word.text()).find());
    return words;
  }

  @Override
  public List<Word> prefixesOf(int[] letters, int from) throws IOException {
    return terms.prefixesOf(letters, from);
  }

  private AnalysisGuess guess() throws IOException {
    if (guess == null) {
      guess = AnalysisGuess.of(terms);
    }
    return guess;
  }
}
