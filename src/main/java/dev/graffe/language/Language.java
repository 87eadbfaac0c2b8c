package dev.graffe.language;

import dev.graffe.text.Folding;
import dev.graffe.text.Tokens;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLongArray;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.jspecify.annotations.Nullable;

/** The stems and stop words of a language, as Lucene's analyzer for it has them. Safe to share. */
public final class Language {
  /** No language: every word is its own stem, and none is a stop word. */
  public static final Language NONE = new Language("");

  private static final Map<String, Language> KNOWN = new ConcurrentHashMap<>();

  /** Stop words are short, so longer words need not be analysed to find out. */
  private static final int LONGEST_STOP_WORD = 12;

  private static final Set<String> JOINING =
      Set.of("da", "de", "et", "fi", "hu", "nb", "nl", "nn", "no", "sv");

  private static final int RECENT_BITS = 13;

  private final String code;
  private volatile @Nullable Analyzer analyzer;

  /**
   * Recent answers about stop words, since every word of every entry is asked about: each is a
   * 63-bit hash of the word, with the answer in its lowest bit.
   */
  private final AtomicLongArray recent = new AtomicLongArray(1 << RECENT_BITS);

  private Language(String code) {
    this.code = code;
  }

  /**
   * Returns the language of a code such as {@code en} or {@code de-AT}, in any case.
   *
   * @throws IllegalArgumentException if it is unknown
   */
  public static Language of(String code) {
    String tag = code.toLowerCase(Locale.ROOT).replace('_', '-');
    String known = Analyzers.CODES.contains(tag) ? tag : tag.replaceFirst("-[a-z0-9-]+$", "");
    if (!Analyzers.CODES.contains(known)) {
      throw new IllegalArgumentException(
          "there is no language \"%s\": choose from %s"
              .formatted(code, String.join(", ", Analyzers.CODES)));
    }
    return KNOWN.computeIfAbsent(known, Language::new);
  }

  /** Returns its code, which is empty for {@link #NONE}. */
  public String code() {
    return code;
  }

  /** Returns whether it writes compounds as one word, and makes new ones freely, as German does. */
  public boolean joinsCompounds() {
    return JOINING.contains(code);
  }

  /** Returns the key of a word's stem. A stop word, and a word with symbols, is its own. */
  public String stem(String spelling) {
    String key = Folding.key(spelling);
    List<String> stems = hasSymbol(key) ? List.of() : analyze(spelling);
    return stems.size() == 1 ? Folding.key(stems.get(0)) : key;
  }

  /** Returns whether a word is too common to say what is sought, as <i>the</i> is. */
  public boolean isStopWord(String spelling) {
    if (code.isEmpty()) {
      return false;
    }
    long hash = spelling.length();
    for (int at = 0; at < spelling.length(); at++) {
      hash = (Long.rotateLeft(hash, 23) ^ spelling.charAt(at)) * 0x9e3779b97f4a7c15L;
    }
    int slot = (int) (hash >>> (Long.SIZE - RECENT_BITS));
    long answer = recent.get(slot);
    if ((answer | 1) != (hash | 1)) {
      answer = (hash & ~1L) | (isDropped(spelling) ? 1 : 0);
      recent.lazySet(slot, answer);
    }
    return (answer & 1) != 0;
  }

  private boolean isDropped(String spelling) {
    return spelling.length() <= LONGEST_STOP_WORD
        && Character.isLetter(spelling.codePointAt(0))
        && !hasSymbol(spelling)
        && analyze(spelling).isEmpty();
  }

  private static boolean hasSymbol(String word) {
    return !word.isEmpty()
        && (Tokens.isSymbol(word.charAt(0)) || Tokens.isSymbol(word.charAt(word.length() - 1)));
  }

  private List<String> analyze(String word) {
    if (code.isEmpty()) {
      return List.of(word);
    }
    List<String> terms = new ArrayList<>(1);
    try (TokenStream stream = analyzer().tokenStream("", word)) {
      CharTermAttribute term = stream.addAttribute(CharTermAttribute.class);
      stream.reset();
      while (stream.incrementToken()) {
        terms.add(term.toString());
      }
      stream.end();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return terms;
  }

  /** Made on first use, since most queries need none. A race only makes a second one. */
  private Analyzer analyzer() {
    Analyzer made = analyzer;
    if (made == null) {
      made = Analyzers.create(code);
      analyzer = made;
    }
    return made;
  }
}
