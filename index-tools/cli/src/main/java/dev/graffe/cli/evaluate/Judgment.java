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
 * @param spacesIgnored whether spaces, hyphens and apostrophes make no difference
 */
record Judgment(String typed, String given, List<String> accepted, boolean spacesIgnored) {
  private static final Pattern SPACING = Pattern.compile("(?U)[\\s'’-]");
  private static final Pattern WORD = Pattern.compile("(?U)\\S+");

  boolean wasRight() {
    return accepts(typed);
  }

  boolean isRight() {
    return accepts(given);
  }

  private boolean accepts(String text) {
    return accepted.stream().map(this::comparable).anyMatch(comparable(text)::equals);
  }

  private String comparable(String text) {
    return RankingEvaluator.caseless(spacesIgnored ? SPACING.matcher(text).replaceAll("") : text);
  }

  static List<String> words(String text) {
    return WORD.matcher(text).results().map(MatchResult::group).toList();
  }

  /** Judges each word. A change that splits or joins makes every word that it touches wrong. */
  static List<Judgment> byWord(Spellings row, Correction reading, boolean spacesIgnored) {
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
          new Judgment(
              word.group(),
              given.toString(),
              List.of(intended.get(judgments.size())),
              spacesIgnored));
    }
    return judgments;
  }
}
