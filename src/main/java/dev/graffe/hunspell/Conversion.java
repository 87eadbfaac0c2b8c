package dev.graffe.hunspell;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns a dictionary's own spelling of a word into the one that people write, by {@code OCONV}. */
final class Conversion {
  private final Map<String, String> table;
  private final Pattern longestFirst;

  Conversion(AffixFile file) {
    table = file.conversions("OCONV");
    longestFirst =
        Pattern.compile(
            table.keySet().stream()
                .sorted(Comparator.comparingInt(from -> -from.length()))
                .map(Pattern::quote)
                .collect(Collectors.joining("|")));
  }

  String apply(String word) {
    String converted =
        table.isEmpty()
            ? word
            : longestFirst
                .matcher(word)
                .replaceAll(found -> Matcher.quoteReplacement(table.get(found.group())));
    return Normalizer.normalize(converted, Normalizer.Form.NFC);
  }
}
