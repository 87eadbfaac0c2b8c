package dev.graffe.solr;

import dev.graffe.Correction;
import dev.graffe.Correction.Change;
import dev.graffe.Suggestion;
import dev.graffe.distance.Metric;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.solr.spelling.SpellingResult;
import org.apache.solr.spelling.Token;

/**
 * Turns the summed candidates of all shards into Solr's suggestions.
 *
 * <p>Solr's first collation takes the first suggestion of each word. So where a collation is
 * wanted, each word's list is led by what the best reading of the whole query makes of it. That may
 * be the word itself, which Solr leaves out of the response. Solr collates whenever any word has a
 * suggestion, so a query that is likely right as a whole gets none.
 */
@SuppressWarnings("deprecation") // Solr spell checks with its deprecated Token.
final class SpellingResults {
  private final SpellRequest request;
  private final ShardReply all;
  private final QueryWords query;

  /** A word or several adjacent ones, and what the reading puts in their place. */
  private record Replacement(List<Token> words, String text, long count) {}

  private SpellingResults(SpellRequest request, ShardReply all) {
    this.request = request;
    this.all = all;
    this.query = all.query();
  }

  static SpellingResult of(SpellRequest request, ShardReply all) {
    return new SpellingResults(request, all).result();
  }

  private SpellingResult result() {
    SpellingResult result = new SpellingResult();
    Optional<Correction> proposal =
        all.readable() && request.count() > 0
            ? all.ofText().correct(query.text(), request.options()).proposal()
            : Optional.empty();
    boolean silent =
        all.readable() && proposal.isEmpty() && request.cautious() && !request.doubtsKnownWords();
    List<Replacement> reading = allowed(proposal.map(Correction::changes).orElse(List.of()));
    for (Token word : query.tokens()) {
      Replacement replacement =
          reading.stream().filter(each -> each.words.contains(word)).findFirst().orElse(null);
      if (replacement != null && replacement.words.size() > 1) {
        if (replacement.words.get(0).equals(word)) {
          Token joined = joined(replacement.words);
          result.addFrequency(joined, frequency(rarest(replacement.words)));
          result.add(joined, replacement.text, frequency(replacement.count));
        }
        continue;
      }
      long count = count(word);
      Map<String, Long> suggestions = new LinkedHashMap<>();
      if (replacement != null) {
        suggestions.put(replacement.text, replacement.count);
      }
      int most = count > 0 && request.alternatives() > 0 ? request.alternatives() : request.count();
      for (Suggestion near :
          silent && standsAlone(word) ? List.<Suggestion>of() : suggestions(word, count)) {
        if (suggestions.size() < most) {
          suggestions.putIfAbsent(near.text(), near.weight());
        }
      }
      result.addFrequency(word, frequency(count));
      boolean mayStay = count > 0 ? request.alternatives() > 0 : !reading.isEmpty();
      if (mayStay && replacement == null && !suggestions.isEmpty()) {
        result.add(word, word.toString(), frequency(count));
      }
      suggestions.forEach((text, itsCount) -> result.add(word, text, frequency(itsCount)));
      if (count > 0 && request.alternatives() > 0 && !suggestions.isEmpty()) {
        // A known word that the reading replaces may still stay in a later collation.
        result.add(word, word.toString(), frequency(count));
      }
    }
    return result;
  }

  /**
   * A reading takes a word amid syntax, as in {@code title:word}, for a code, and never judges it.
   */
  private boolean standsAlone(Token word) {
    String text = query.text();
    return (word.startOffset() == 0 || Character.isWhitespace(text.charAt(word.startOffset() - 1)))
        && (word.endOffset() >= text.length()
            || Character.isWhitespace(text.charAt(word.endOffset())));
  }

  private List<Suggestion> suggestions(Token word, long count) {
    String typed = query.typed(word);
    // A code that is nearly right names something else.
    if ((count > 0 && !request.doubtsKnownWords())
        || typed.codePoints().anyMatch(Character::isDigit)) {
      return List.of();
    }
    return all.ofWords().suggest(typed, request.options()).stream()
        .filter(near -> near.edits() > 0 && passes(typed, count, near.text(), near.weight()))
        .toList();
  }

  /** Returns those changes of the likeliest reading that the request allows. */
  private List<Replacement> allowed(List<Change> changes) {
    List<Replacement> reading = new ArrayList<>();
    for (Change change : changes) {
      List<Token> words = wordsOf(change);
      if (words.isEmpty()) {
        continue;
      }
      Token span = joined(words);
      String text =
          query.text().substring(span.startOffset(), change.start())
              + spelling(change.to(), words.get(0))
              + query.text().substring(change.end(), span.endOffset());
      long count = Long.MAX_VALUE;
      for (String part : change.to().split(" ", -1)) {
        count = Math.min(count, all.ofText().count(part));
      }
      long typedCount = rarest(words);
      if ((request.wordBreaks() || (words.size() == 1 && !text.contains(" ")))
          && (typedCount == 0 || request.doubtsKnownWords())
          && passes(query.typed(span), typedCount, text, count)
          && reading.stream().noneMatch(earlier -> earlier.words.contains(words.get(0)))) {
        reading.add(new Replacement(words, text, count));
      }
    }
    return reading;
  }

  /** Returns the words that a change replaces, or none if it touches the query's syntax. */
  private List<Token> wordsOf(Change change) {
    List<Token> words = new ArrayList<>();
    int end = change.start();
    for (Token word : query.tokens()) {
      if (word.endOffset() > change.start() && word.startOffset() < change.end()) {
        if (word.startOffset() > end
            && !query.text().substring(end, word.startOffset()).isBlank()) {
          return List.of();
        }
        words.add(word);
        end = word.endOffset();
      }
    }
    boolean covered =
        !words.isEmpty() && words.get(0).startOffset() <= change.start() && end >= change.end();
    return covered ? words : List.of();
  }

  /** A reading follows the typed capitals, and a suggestion is spelt as the field has it. */
  private String spelling(String corrected, Token word) {
    return all.ofText().suggest(corrected, request.options()).stream()
        .map(Suggestion::text)
        .filter(corrected::equalsIgnoreCase)
        .findFirst()
        .orElse(
            query.typed(word).contentEquals(word) ? corrected : corrected.toLowerCase(Locale.ROOT));
  }

  /** Applies onlyMorePopular, and accuracy as one less the edits for each letter of the shorter. */
  private boolean passes(String typed, long typedCount, String suggestion, long count) {
    if (request.onlyMorePopular() && count <= typedCount) {
      return false;
    } else if (request.accuracy() == 0) {
      return true;
    }
    String from = typed.toLowerCase(Locale.ROOT);
    String to = suggestion.toLowerCase(Locale.ROOT);
    float letters =
        Math.min(from.codePointCount(0, from.length()), to.codePointCount(0, to.length()));
    return 1 - Metric.OSA.distance(from, to) / letters >= request.accuracy();
  }

  private Token joined(List<Token> words) {
    Token joined =
        new Token(
            String.join(" ", words),
            words.get(0).startOffset(),
            words.get(words.size() - 1).endOffset());
    joined.setFlags(words.get(0).getFlags());
    return joined;
  }

  private long count(Token word) {
    return all.ofWords().count(query.typed(word));
  }

  private long rarest(List<Token> words) {
    return words.stream().mapToLong(this::count).min().orElseThrow();
  }

  private static int frequency(long count) {
    return (int) Math.min(Integer.MAX_VALUE, count);
  }
}
