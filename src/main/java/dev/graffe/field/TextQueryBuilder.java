package dev.graffe.field;

import dev.graffe.field.WordQueryBuilder.Typos;
import dev.graffe.text.Folding;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;

/**
 * Builds the query for a whole typed text. It has a clause for each stretch between spaces, or for
 * several that a correction or a synonym joins, and each clause matches any reading of its stretch.
 */
public final class TextQueryBuilder {
  private final WordQueryBuilder words;
  private final List<FieldAnalysis> analyses;

  /**
   * A range of the text, and what the corrector puts in its place.
   *
   * @param start where it starts
   * @param end where it ends, exclusive
   * @param text its replacement
   */
  public record Change(int start, int end, String text) {}

  /** A reading's query, if any. It is optional if it has only words that some field drops. */
  private record Reading(@Nullable Query query, boolean optional) {}

  /** Creates a builder over the fields of another. */
  public TextQueryBuilder(WordQueryBuilder words) {
    this.words = words;
    this.analyses = words.analyses();
  }

  /** Returns the query for a text, given the changes of its likeliest reading, in order. */
  public Query query(String text, List<Change> changes, Occur occur) throws IOException {
    BitSet inSynonym = new BitSet();
    for (FieldAnalysis analysis : analyses) {
      analysis.synonymsOfPhrases(text).forEach(token -> inSynonym.set(token.start(), token.end()));
    }
    BitSet joined = (BitSet) inSynonym.clone();
    changes.forEach(change -> joined.set(change.start, change.end));
    BooleanQuery.Builder builder = new BooleanQuery.Builder();
    for (int start = 0, end; start < text.length(); start = end + 1) {
      end = endOfStretch(text, start, joined);
      String typed = text.substring(start, end);
      List<Reading> readings = new ArrayList<>(List.of(reading(typed, Typos.IN_UNKNOWN_WORDS)));
      String corrected = corrected(text, start, end, changes);
      if (!corrected.equals(typed)) {
        readings.add(reading(corrected, Typos.NONE));
      }
      if (!inSynonym.get(start, end).isEmpty()) {
        analyses.forEach(analysis -> readings.add(new Reading(analysis.exactQuery(typed), false)));
      }
      List<Query> queries = new ArrayList<>();
      for (Reading reading : readings) {
        if (reading.query != null) {
          queries.add(reading.query);
        }
      }
      Query best = WordQueryBuilder.best(queries);
      if (best != null) {
        builder.add(best, readings.stream().anyMatch(Reading::optional) ? Occur.SHOULD : occur);
      }
    }
    BooleanQuery query = builder.build();
    return query.clauses().isEmpty() ? new MatchNoDocsQuery("the text has no terms") : query;
  }

  /** A word that one field drops is optional, or a match in that field alone would be lost. */
  private Reading reading(String text, Typos typos) throws IOException {
    BooleanQuery.Builder all = new BooleanQuery.Builder();
    List<Query> queries = new ArrayList<>();
    boolean optional = true;
    for (int start = 0, end; start < text.length(); start = end + 1) {
      end = endOfStretch(text, start, new BitSet());
      String word = text.substring(start, end);
      Query query = word.isEmpty() ? null : words.query(word, typos);
      if (query != null) {
        boolean dropped = isDropped(word);
        all.add(new BooleanClause(query, dropped ? Occur.SHOULD : Occur.MUST));
        queries.add(query);
        optional &= dropped;
      }
    }
    return new Reading(queries.size() > 1 ? all.build() : WordQueryBuilder.best(queries), optional);
  }

  private boolean isDropped(String word) throws IOException {
    for (FieldAnalysis analysis : analyses) {
      if (analysis.tokens(word).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private static int endOfStretch(String text, int start, BitSet joined) {
    int end = start;
    while (end < text.length() && (joined.get(end) || !Folding.isSpace(text.charAt(end)))) {
      end++;
    }
    return end;
  }

  private static String corrected(String text, int start, int end, List<Change> changes) {
    StringBuilder corrected = new StringBuilder();
    int done = start;
    for (Change change : changes) {
      if (change.start >= start && change.end <= end) {
        corrected.append(text, done, change.start).append(change.text);
        done = change.end;
      }
    }
    return corrected.append(text, done, end).toString();
  }
}
