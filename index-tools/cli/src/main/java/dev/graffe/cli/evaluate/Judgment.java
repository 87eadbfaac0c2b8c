package dev.graffe.cli.evaluate;

import dev.graffe.Correction;
import dev.graffe.cli.input.typos.Spellings;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * The correction of one query, or of one word of a sentence, judged against the accepted spellings.
 *
 * @param typed what was typed
 * @param given what the index made of it
 * @param accepted the spellings that count as right
 */
record Judgment(String typed, String given, List<String> accepted) {
  private static final Pattern WORD = Pattern.compile("(?U)\\S+");

  boolean wasRight() {
    return accepts(typed);
  }

  boolean isRight() {
    return accepts(given);
  }

  private boolean accepts(String text) {
    return accepted.stream()
        .map(RankingEvaluator::caseless)
        .anyMatch(RankingEvaluator.caseless(text)::equals);
  }

  static List<String> words(String text) {
    return WORD.matcher(text).results().map(MatchResult::group).toList();
  }

  /** Judges each word. A change that splits or joins makes every word that it touches wrong. */
  static List<Judgment> byWord(Spellings row, Correction reading) {
    List<String> intended = words(row.accepted().get(0));
    List<Judgment> judgments = new ArrayList<>();
    for (MatchResult word : WORD.matcher(row.typed()).results().toList()) {
      StringBuilder given = new StringBuilder();
      int done = word.start();
      boolean joined = false;
      for (Correction.Change change : reading.changes()) {
        if (change.start() < word.end() && change.end() > word.start()) {
          joined |= change.start() < word.start() || change.end() > word.end();
          given.append(row.typed(), done, Math.max(done, change.start())).append(change.to());
          done = Math.min(change.end(), word.end());
        }
      }
      given.append(row.typed(), done, word.end()).append(joined ? " (joined)" : "");
      judgments.add(
          new Judgment(word.group(), given.toString(), List.of(intended.get(judgments.size()))));
    }
    return judgments;
  }
}
