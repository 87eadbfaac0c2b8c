package dev.graffe.field;

import dev.graffe.dictionary.Word;
import dev.graffe.text.Folding;
import dev.graffe.text.Letters;
import dev.graffe.text.Token;
import dev.graffe.text.Tokens;
import dev.graffe.words.TypedWord;
import dev.graffe.words.Vocabulary;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.util.IOFunction;
import org.jspecify.annotations.Nullable;

/**
 * The words of some fields of any Lucene index. A word's count is the sum of its counts in them.
 */
public final class FieldVocabulary implements TermVocabulary {
  private final List<FieldWords> fields;
  private final double total;
  private final double logTotal;

  /** The tries of all the fields, if each has them and they lead to its words. */
  private final @Nullable FieldTries tries;

  /** The query's spellings by key, since an analyzer minds case and accents. */
  private final Map<String, List<String>> typedSpellings = new HashMap<>();

  // A word is found by its stem, so a round may find words that belong to an earlier or later one.
  private @Nullable TypedWord lastTyped;
  private int lastEdits;
  private List<Word> lastNear = List.of();
  private final Set<String> handedOver = new HashSet<>();

  FieldVocabulary(List<FieldWords> fields, String text) throws IOException {
    this.fields = fields;
    double sum = 0;
    List<FieldTries> ofFields = new ArrayList<>();
    for (FieldWords field : fields) {
      sum += field.terms().total();
      FieldTries own = field.terms().tries();
      if (own != null && field.keepsKeys()) {
        ofFields.add(own);
      }
    }
    FieldTries all = FieldTries.of(ofFields);
    this.tries = ofFields.size() < fields.size() || all.isEmpty() ? null : all;
    this.total = sum;
    this.logTotal = Math.log(Math.max(1, total));
    Set<String> spellings = new HashSet<>(Set.of(Folding.strip(text)));
    for (Token word : Tokens.words(text)) {
      spellings.add(word.in(text));
    }
    for (String spelling : spellings.stream().sorted().toList()) {
      typedSpellings.computeIfAbsent(Folding.key(spelling), k -> new ArrayList<>()).add(spelling);
    }
  }

  /**
   * Returns one query's view of some fields.
   *
   * @param text the query, whose stop words and inflected forms are to be accepted
   */
  public static FieldVocabulary of(
      IndexReader reader,
      List<String> names,
      @Nullable Analyzer analyzer,
      @Nullable Vocabulary background,
      String text)
      throws IOException {
    List<FieldWords> fields = new ArrayList<>();
    for (String name : names) {
      FieldTerms terms = new FieldTerms(reader, name);
      fields.add(
          analyzer == null
              ? new PlainWords(terms)
              : new AnalyzedWords(terms, new FieldAnalysis(analyzer, name), background, text));
    }
    return new FieldVocabulary(fields, text);
  }

  /**
   * Returns this, having made sure that the index has the fields, or no documents.
   *
   * @throws IllegalArgumentException if it lacks one, with a list of those that it has
   */
  public FieldVocabulary requireFields() {
    fields.forEach(field -> field.terms().requireIndexed());
    return this;
  }

  /** Returns the sum of all words' counts. */
  double total() {
    return total;
  }

  /** Returns the most edits at which it finds words. */
  int reach() {
    boolean far = tries != null || !fields.stream().allMatch(FieldWords::keepsKeys);
    return far ? maxEdits() : FieldTerms.MAX_EDITS;
  }

  /** Returns whether it finds words by sound. */
  boolean hasTries() {
    return tries != null;
  }

  /**
   * Returns this, having made sure that it can offer words that a person can read.
   *
   * @throws IllegalArgumentException if it cannot, with what would mend that
   */
  public FieldVocabulary requireWords() throws IOException {
    for (FieldWords field : fields) {
      field.requireWords();
    }
    return this;
  }

  /** Returns a word with the capitals that it needs to be found, which are mostly its own. */
  public String withCapitals(String word) throws IOException {
    for (FieldWords field : fields) {
      if (field.takes(word)) {
        return word;
      }
    }
    String form = Folding.form(word);
    return find(Letters.of(Folding.key(word))).stream()
        .filter(each -> each.offered() && Folding.form(each.text()).equals(form))
        .max(Comparator.comparingLong(Word::count))
        .map(Word::text)
        .orElse(word);
  }

  @Override
  public List<Word> find(int[] key) throws IOException {
    if (key.length == 0 || key.length > TypedWord.MAX_LETTERS) {
      return List.of();
    }
    List<String> typed = typedSpellings.getOrDefault(Letters.text(key, 0, key.length), List.of());
    return merged(field -> field.find(key, typed));
  }

  @Override
  public void near(TypedWord typed, int fewest, int most, Candidates candidates)
      throws IOException {
    int reach = Math.min(most, tries == null ? FieldTerms.MAX_EDITS : 1);
    boolean laterRound = typed.equals(lastTyped) && fewest > 1;
    if (!laterRound) {
      handedOver.clear();
    }
    if (!laterRound || reach > lastEdits) {
      lastNear =
          merged(
              field ->
                  tries == null
                      ? field.near(typed, reach, candidates.leastLevel())
                      : field.nearWithoutTerms(typed, reach));
      lastTyped = typed;
      lastEdits = reach;
    }
    search(typed, fewest, most, false, candidates);
    for (Word word : lastNear) {
      int[] key = Letters.of(word.key());
      int edits = typed.editsTo(key);
      if (edits >= (laterRound ? 1 : fewest) && edits <= most && handedOver.add(word.text())) {
        candidates.add(key, word, edits);
      }
    }
  }

  private void search(TypedWord typed, int fewest, int most, boolean bySound, Candidates candidates)
      throws IOException {
    if (tries != null) {
      IOFunction<int[], List<Word>> unseen =
          key -> {
            List<Word> words = merged(field -> field.find(key, List.of()));
            words.removeIf(word -> !handedOver.add(word.text()));
            return words;
          };
      tries.search(typed, fewest, most, bySound, unseen, candidates);
    }
  }

  /** Finds only words without a typo. */
  @Override
  public void prefixesOf(int[] letters, int from, int edits, int leastLevel, PrefixVisitor visitor)
      throws IOException {
    if (edits > 0) {
      return;
    }
    for (Word word : merged(field -> field.prefixesOf(letters, from))) {
      int to = from + word.key().codePointCount(0, word.key().length());
      if (to <= letters.length
          && word.key().equals(Letters.text(letters, from, to))
          && visitor.wants(to)) {
        visitor.add(to, word);
      }
    }
  }

  private List<Word> merged(IOFunction<FieldWords, List<Word>> search) throws IOException {
    Map<String, Word> all = new LinkedHashMap<>();
    for (FieldWords field : fields) {
      Map<String, Word> own = new LinkedHashMap<>();
      for (Word word : search.apply(field)) {
        own.merge(word.text(), word, (a, b) -> join(a, b, Math.max(a.count(), b.count())));
      }
      own.forEach(
          (text, word) -> all.merge(text, word, (a, b) -> join(a, b, a.count() + b.count())));
    }
    return new ArrayList<>(all.values());
  }

  private static Word join(Word a, Word b, long count) {
    long uses = Math.max(count, Math.max(a.uses(), b.uses()));
    return new Word(
        a.key(), a.text(), count, a.offered() || b.offered(), a.listed() || b.listed(), uses);
  }

  @Override
  public double logTotal() {
    return logTotal;
  }

  @Override
  public boolean soundAlikes(TypedWord typed, int fewest, int most, Candidates candidates)
      throws IOException {
    search(typed, fewest, most, true, candidates);
    return tries != null;
  }
}
