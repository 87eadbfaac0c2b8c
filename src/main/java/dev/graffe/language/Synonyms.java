package dev.graffe.language;

import dev.graffe.text.Folding;
import dev.graffe.text.SearchTerms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Synonyms in Solr's format: on each line either phrases that all mean the same, {@code tv,
 * television}, or phrases that also mean others, {@code sofa bed => couch, bed}. Immutable.
 *
 * <p>Lucene's parser is not used, since it takes a line with an empty side for a list of equals.
 */
public final class Synonyms {
  /** No synonyms. */
  public static final Synonyms NONE = parse("");

  private final String text;
  private final List<Rule> rules = new ArrayList<>();
  private final Map<Language, Index> indexes = new ConcurrentHashMap<>();

  /**
   * A phrase, and what is also sought when it is typed.
   *
   * @param typed its terms
   * @param meanings the phrases that it stands for, which may include itself
   */
  public record Rule(List<Word> typed, List<List<Word>> meanings) {}

  /**
   * A term of a phrase.
   *
   * @param key its key
   * @param spelling how the file has it
   */
  public record Word(String key, String spelling) {}

  /**
   * The rules, ready to be looked up in one language.
   *
   * @param stemsOfKeys the stem of each key that a rule's typed phrase has
   * @param byFirstStem the rules, by the stem that their typed phrases start with
   */
  public record Index(
      NavigableMap<String, String> stemsOfKeys, Map<String, List<Rule>> byFirstStem) {
    /** Returns the rules whose typed phrases start with a stem. */
    public List<Rule> rulesFrom(String stem) {
      return byFirstStem.getOrDefault(stem, List.of());
    }
  }

  private Synonyms(String text) {
    this.text = text;
  }

  /**
   * Reads the text of a synonyms file.
   *
   * @throws IllegalArgumentException if a line is malformed; the message has its number
   */
  public static Synonyms parse(String text) {
    Synonyms synonyms = new Synonyms(text);
    List<String> lines = text.replaceFirst("^\ufeff", "").lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      String line = Folding.strip(lines.get(i));
      try {
        if (!line.isEmpty() && !line.startsWith("#")) {
          synonyms.add(line);
        }
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(
            "line " + (i + 1) + " of the synonyms " + e.getMessage(), e);
      }
    }
    return synonyms;
  }

  private void add(String line) {
    List<String> sides = split(line, "=>");
    if (sides.size() > 2) {
      throw new IllegalArgumentException("has more than one =>");
    } else if (sides.stream().anyMatch(String::isBlank)) {
      throw new IllegalArgumentException("has nothing on one side of =>");
    }
    List<List<Word>> typed = phrases(sides.get(0));
    List<List<Word>> meanings = sides.size() == 1 ? typed : phrases(sides.get(1));
    if (sides.size() == 1 && typed.size() == 1) {
      throw new IllegalArgumentException("has only one phrase: write \"a, b\" or \"a => b\"");
    }
    typed.forEach(phrase -> rules.add(new Rule(phrase, meanings)));
  }

  private static List<List<Word>> phrases(String side) {
    List<String> texts = split(side, ",");
    if (texts.size() > 1 && texts.get(texts.size() - 1).isBlank()) {
      texts.remove(texts.size() - 1);
    }
    List<List<Word>> phrases = new ArrayList<>();
    for (String escaped : texts) {
      String phrase = escaped.replaceAll("\\\\(.)", "$1");
      List<Word> terms =
          SearchTerms.ofQuery(phrase).stream()
              .map(term -> new Word(term.key(), term.token().in(phrase)))
              .toList();
      if (terms.isEmpty()) {
        throw new IllegalArgumentException(
            "has a phrase with no letter or digit: \"%.40s\"".formatted(phrase.strip()));
      }
      phrases.add(terms);
    }
    return phrases;
  }

  /** Splits at each separator that has no backslash before it. */
  private static List<String> split(String text, String separator) {
    List<String> pieces = new ArrayList<>();
    int start = 0;
    for (int at = 0; at < text.length(); at += text.charAt(at) == '\\' ? 2 : 1) {
      if (text.startsWith(separator, at)) {
        pieces.add(text.substring(start, at));
        start = at + separator.length();
      }
    }
    pieces.add(text.substring(start));
    return pieces;
  }

  /** Returns the text that it was read from. */
  public String text() {
    return text;
  }

  /** Returns the rules, in the order of the text. */
  public List<Rule> rules() {
    return Collections.unmodifiableList(rules);
  }

  /** Returns the rules by their stems in a language. They are indexed on first use. */
  public Index index(Language language) {
    return indexes.computeIfAbsent(language, this::newIndex);
  }

  private Index newIndex(Language language) {
    Index index = new Index(new TreeMap<>(), new HashMap<>());
    for (Rule rule : rules) {
      rule.typed()
          .forEach(
              word ->
                  index
                      .stemsOfKeys()
                      .computeIfAbsent(word.key(), key -> language.stem(word.spelling())));
      String first = Objects.requireNonNull(index.stemsOfKeys().get(rule.typed().get(0).key()));
      index.byFirstStem().computeIfAbsent(first, stem -> new ArrayList<>()).add(rule);
    }
    return index;
  }
}
