package dev.graffe.field;

import dev.graffe.dictionary.Word;
import dev.graffe.field.FieldAnalysis.Effect;
import dev.graffe.field.FieldAnalysis.Slot;
import dev.graffe.text.Folding;
import dev.graffe.text.Letters;
import dev.graffe.text.Token;
import dev.graffe.text.Tokens;
import dev.graffe.text.Variants;
import dev.graffe.trie.Level;
import dev.graffe.words.TypedWord;
import dev.graffe.words.Vocabulary;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The words of a field whose analyzer is known. A typed word is accepted if the field has its
 * terms, or if it has none. A word is offered only if someone wrote it: it is a term of an analyzer
 * that keeps words whole, or it is in the stored text, the background or the list of stop words.
 */
final class AnalyzedWords implements FieldWords {
  /** A stop word has no count, and is taken to be in one of this many documents. */
  private static final int STOP_WORD_RARITY = 20;

  /** A form that the stored text does not show is taken to be one in this many of its term. */
  private static final int UNSEEN_FORM_RARITY = 20;

  /** Stop words are sought near typed words up to this long. */
  private static final int LONGEST_STOP_WORD = 5;

  /** The documents that are read for the words of a term within one edit. */
  private static final int NEAR_SAMPLE = 16;

  /** Those for a term two edits away, of which there are many more. */
  private static final int FAR_SAMPLE = 2;

  private static final int SHORTEST_STEM = 3;

  /** The longest word that is sought within a run of letters, where terms are stems. */
  private static final int LONGEST_PART = 24;

  private final FieldTerms terms;
  private final FieldAnalysis analysis;
  private final Effect effect;
  private final @Nullable StoredText stored;
  private final @Nullable Vocabulary background;

  /** The typed words that the field has only together, as a synonym. */
  private final Set<String> inPhrases = new HashSet<>();

  AnalyzedWords(
      FieldTerms terms, FieldAnalysis analysis, @Nullable Vocabulary background, String text)
      throws IOException {
    this.terms = terms;
    this.analysis = analysis;
    this.background = background;
    this.effect = analysis.effect();
    StoredText texts = effect == Effect.KEEPS_WORDS ? null : new StoredText(terms);
    this.stored = texts == null || texts.sample(1).isEmpty() ? null : texts;
    for (FieldAnalysis.Token synonym : analysis.synonymsOfPhrases(text)) {
      if (terms.count(synonym.term()) > 0) {
        for (Token word : Tokens.words(text.substring(synonym.start(), synonym.end()))) {
          inPhrases.add(word.key());
        }
      }
    }
  }

  /** Returns a word that a field drops. */
  static Word stopWord(String spelling, FieldTerms terms, boolean offered) {
    long count = Math.max(1, terms.reader().numDocs() / STOP_WORD_RARITY);
    return new Word(Folding.key(spelling), spelling, count, offered, true, count);
  }

  @Override
  public FieldTerms terms() {
    return terms;
  }

  @Override
  public void requireWords() throws IOException {
    if (effect == Effect.DROPS_WORDS) {
      throw new IllegalArgumentException(
          "the analyzer gives no term for a single word in the field \"%s\": spell from a field that has single words"
              .formatted(terms.name()));
    } else if (effect == Effect.STEMS
        && stored == null
        && background == null
        && terms.total() > 0) {
      throw new IllegalArgumentException(
          ("the field \"%s\" holds stems and is not stored, so it has no words to offer: store"
                  + " the field, or spell from an unstemmed copy of it; in Java, an index of words"
                  + " given to withBackground also serves")
              .formatted(terms.name()));
    }
  }

  @Override
  public boolean keepsKeys() {
    return effect != Effect.STEMS;
  }

  @Override
  public boolean takes(String spelling) throws IOException {
    List<Slot> slots = analysis.slots(spelling);
    return slots.isEmpty() || terms.count(slots) > 0;
  }

  @Override
  public List<Word> find(int[] key, List<String> typed) throws IOException {
    String text = Letters.text(key, 0, key.length);
    List<Word> words = new ArrayList<>();
    for (Word term : terms.near(key, 0)) {
      addWordsOf(term, NEAR_SAMPLE, words);
    }
    if (effect == Effect.STEMS) {
      for (Word stem : stems(text, 0)) {
        addWordsOf(stem, NEAR_SAMPLE, words);
      }
    }
    if (background != null) {
      for (Word word : background.find(key)) {
        addIfFound(word, words);
      }
    }
    addIfStopWord(text, words);
    words.removeIf(word -> !word.key().equals(text));
    for (String spelling : typed) {
      String form = Folding.form(spelling);
      if (words.stream().noneMatch(word -> Folding.form(word.text()).equals(form))) {
        List<Slot> slots = analysis.slots(spelling);
        long count = terms.count(slots);
        if (count > 0 && !hasTypoInEnding(text, slots)) {
          words.add(new Word(text, FieldAnalysis.lowerCase(spelling), count, false, false, count));
        } else if (slots.isEmpty() || inPhrases.contains(text)) {
          words.add(stopWord(FieldAnalysis.lowerCase(spelling), terms, false));
        }
      }
    }
    return words;
  }

  @Override
  public List<Word> near(TypedWord typed, int edits, int leastLevel) throws IOException {
    int[] key = typed.key();
    String text = Letters.text(key, 0, key.length);
    List<Word> near =
        effect == Effect.STEMS && stored == null ? new ArrayList<>() : terms.near(key, edits);
    if (effect == Effect.STEMS && stored != null) {
      // A typo in the stem leaves the ending to be cut off, and one in the ending leaves the stem.
      near.addAll(stems(text, edits));
      terms.prefixesOf(key, 0).stream()
          .filter(term -> term.key().length() >= SHORTEST_STEM)
          .forEach(near::add);
    }
    List<Word> words = new ArrayList<>();
    for (Word term : near) {
      if (stored == null || Level.of(term.count()) >= leastLevel) {
        addWordsOf(term, edits > 1 ? FAR_SAMPLE : NEAR_SAMPLE, words);
      }
    }
    words.addAll(nearWithoutTerms(typed, edits));
    return words;
  }

  @Override
  public List<Word> nearWithoutTerms(TypedWord typed, int edits) throws IOException {
    List<Word> words = new ArrayList<>();
    if (background != null) {
      for (Word word : neighbours(background, typed, edits)) {
        addIfFound(word, words);
      }
    }
    if (typed.key().length <= LONGEST_STOP_WORD) {
      for (String variant : Variants.of(Letters.text(typed.key()))) {
        addIfStopWord(variant, words);
      }
    }
    return words;
  }

  @Override
  public List<Word> prefixesOf(int[] letters, int from) throws IOException {
    List<Word> words = new ArrayList<>();
    if (effect != Effect.STEMS) {
      for (Word term : terms.prefixesOf(letters, from)) {
        addWordsOf(term, NEAR_SAMPLE, words);
      }
    }
    int longest = effect == Effect.STEMS ? LONGEST_PART : LONGEST_STOP_WORD;
    for (int to = from + 1; to <= Math.min(letters.length, from + longest); to++) {
      words.addAll(find(Arrays.copyOfRange(letters, from, to), List.of()));
    }
    return words;
  }

  /**
   * Returns whether the background has a word one edit from a key that it lacks, and with the same
   * stem, as <i>replacement</i> is to <i>replacment</i>.
   */
  private boolean hasTypoInEnding(String key, List<Slot> slots) throws IOException {
    if (background == null || effect != Effect.STEMS || slots.size() > 1 || key.contains("'")) {
      return false;
    }
    String stem = slots.get(0).terms().get(0);
    for (String variant : stem.equals(key) ? Set.<String>of() : Variants.of(key)) {
      for (Word word : background.find(Letters.of(variant))) {
        if (word.offered() && analysis.firstSource(word.text(), stem) != null) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the terms near the stem of a word. */
  private List<Word> stems(String word, int edits) throws IOException {
    List<Word> stems = new ArrayList<>();
    for (Slot slot : analysis.slots(word)) {
      String stem = Folding.key(slot.terms().get(0));
      if (!stem.equals(word)) {
        stems.addAll(terms.near(Letters.of(stem), edits));
      }
    }
    return stems;
  }

  private void addWordsOf(Word term, int documents, List<Word> words) throws IOException {
    List<Word> written =
        stored == null ? List.of() : stored.wordsOf(term.text(), analysis, documents);
    if (effect == Effect.STEMS || written.stream().anyMatch(w -> w.key().equals(term.key()))) {
      words.addAll(written);
    } else if (!Folding.hasSpace(term.text()) || analysis.slots(term.text()).equals(whole(term))) {
      words.add(term);
    }
  }

  /** The analysis of a keyword with spaces, which a shingle's is not. */
  private static List<Slot> whole(Word term) {
    return List.of(new Slot(term.text(), List.of(term.text()), false));
  }

  /** Adds a word of the background that is a stop word, or that the field has in another form. */
  private void addIfFound(Word word, List<Word> words) throws IOException {
    String form = FieldAnalysis.lowerCase(word.text());
    List<Slot> slots = analysis.slots(form);
    if (slots.isEmpty()) {
      words.add(stopWord(form, terms, word.offered()));
    } else if (slots.size() == 1 && effect != Effect.KEEPS_WORDS) {
      long count = terms.count(slots);
      if (count > 0) {
        words.add(new Word(word.key(), form, share(count), word.offered(), true, count));
      }
    }
  }

  private long share(long count) {
    return stored == null ? count : Math.max(1, count / UNSEEN_FORM_RARITY);
  }

  /** A word that is dropped along with any other of its length is no stop word. */
  private void addIfStopWord(String word, List<Word> words) throws IOException {
    if (analysis.tokens(word).isEmpty()
        && word.codePoints().allMatch(Character::isLetter)
        && !analysis.tokens("q".repeat(word.length())).isEmpty()) {
      words.add(stopWord(word, terms, terms.total() > 0));
    }
  }

  private static List<Word> neighbours(Vocabulary background, TypedWord typed, int edits)
      throws IOException {
    List<Word> words = new ArrayList<>();
    background.near(
        typed,
        1,
        edits,
        new Vocabulary.Candidates() {
          @Override
          public int leastLevel() {
            return 0;
          }

          @Override
          public void add(int[] key, Word word, int itsEdits) {
            words.add(word);
          }
        });
    return words;
  }
}
