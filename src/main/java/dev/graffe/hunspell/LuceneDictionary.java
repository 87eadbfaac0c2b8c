package dev.graffe.hunspell;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.analysis.hunspell.Dictionary;
import org.apache.lucene.analysis.hunspell.SortingStrategy;

/**
 * Writes a parsed dictionary out again in the dialect that Lucene reads as Hunspell would read the
 * original: in UTF-8, with numbered flags and true counts.
 */
final class LuceneDictionary {
  private LuceneDictionary() {}

  static Dictionary of(AffixFile affixes, List<Stem> stems) {
    StringBuilder aff = new StringBuilder("SET UTF-8\nFLAG num\n");
    writeSettings(affixes, aff);
    writeTables(affixes, aff);
    writeAffixes(affixes.affixes, aff);
    Map<Flags, String> written = new HashMap<>();
    StringBuilder dic = new StringBuilder().append(stems.size()).append('\n');
    for (Stem stem : stems) {
      dic.append(stem.text().replace("\\", "\\\\").replace("/", "\\/"))
          .append(written.computeIfAbsent(stem.flags(), Flags::afterWord))
          .append('\n');
    }
    try {
      return new Dictionary(bytes(aff), List.of(bytes(dic)), false, SortingStrategy.inMemory());
    } catch (IOException | ParseException | RuntimeException e) {
      throw new IllegalArgumentException("Lucene's speller cannot use it: " + e.getMessage(), e);
    }
  }

  private static InputStream bytes(StringBuilder text) {
    return new ByteArrayInputStream(text.toString().getBytes(StandardCharsets.UTF_8));
  }

  private static void writeSettings(AffixFile affixes, StringBuilder aff) {
    Map<String, String> settings = new TreeMap<>(affixes.settings);
    settings.remove("LANG", "");
    // Hungarian allows more words in a compound of few syllables, which Lucene does not count.
    if (settings.remove("COMPOUNDSYLLABLE") != null) {
      settings.computeIfPresent(
          "COMPOUNDWORDMAX", (name, most) -> Integer.toString(Integer.parseInt(most) + 1));
    }
    settings.forEach((name, value) -> aff.append(name).append(' ').append(value).append('\n'));
  }

  private static void writeTables(AffixFile affixes, StringBuilder aff) {
    Map<String, List<List<String>>> tables = new TreeMap<>(affixes.tables);
    tables.remove("AF");
    tables.remove("OCONV");
    tables.computeIfPresent(
        "ICONV",
        (name, rows) ->
            affixes.conversions(name).entrySet().stream()
                .map(row -> List.of(row.getKey(), row.getValue()))
                .toList());
    tables
        .entrySet()
        .removeIf(table -> table.getValue().isEmpty() && !table.getKey().equals("BREAK"));
    tables.forEach(
        (name, rows) -> {
          aff.append(name).append(' ').append(rows.size()).append('\n');
          rows.forEach(
              row -> aff.append(name).append(' ').append(String.join(" ", row)).append('\n'));
        });
  }

  /** Lucene stacks two affixes on one side only if both cross, so those that stack are made to. */
  private static void writeAffixes(List<Affix> affixes, StringBuilder aff) {
    BitSet[] declared = {new BitSet(), new BitSet()};
    BitSet[] stacked = {new BitSet(), new BitSet()};
    affixes.forEach(affix -> declared[side(affix)].set(affix.flag()));
    for (Affix affix : affixes) {
      for (int next : affix.continuation().numbers()) {
        if (declared[side(affix)].get(next)) {
          stacked[side(affix)].set(affix.flag());
          stacked[side(affix)].set(next);
        }
      }
    }
    Map<String, List<Affix>> byHeader = new LinkedHashMap<>();
    for (Affix affix : affixes) {
      boolean crosses = affix.crosses() || stacked[side(affix)].get(affix.flag());
      byHeader
          .computeIfAbsent(start(affix) + (crosses ? "Y " : "N "), header -> new ArrayList<>())
          .add(affix);
    }
    byHeader.forEach(
        (header, rules) -> {
          aff.append(header).append(rules.size()).append('\n');
          rules.forEach(rule -> writeRule(rule, aff));
        });
  }

  private static void writeRule(Affix rule, StringBuilder aff) {
    aff.append(start(rule))
        .append(rule.strip().isEmpty() ? "0" : rule.strip())
        .append(' ')
        .append(rule.append().isEmpty() ? "0" : rule.append())
        .append(rule.continuation().afterWord())
        .append(' ')
        .append(String.join("", rule.condition()))
        .append('\n');
  }

  private static int side(Affix affix) {
    return affix.isPrefix() ? 0 : 1;
  }

  private static String start(Affix affix) {
    return (affix.isPrefix() ? "PFX " : "SFX ") + affix.flag() + " ";
  }
}
