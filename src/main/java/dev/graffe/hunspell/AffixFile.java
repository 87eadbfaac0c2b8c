package dev.graffe.hunspell;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What an {@code .aff} file says about which words are right. Like Hunspell, it passes over the
 * directives that it does not know; unlike it, it needs no table's count to be right.
 */
final class AffixFile {
  static final String NAME = "the affix file";

  private static final Pattern SPACE = Pattern.compile("[ \t]+");
  private static final Pattern RULE_PART = Pattern.compile("(?s)\\(([^)]*)\\)|[*?]|[^(*?]+");
  private static final Set<String> FLAGS =
      Set.of(
          "CIRCUMFIX",
          "COMPOUNDBEGIN",
          "COMPOUNDEND",
          "COMPOUNDFLAG",
          "COMPOUNDFORBIDFLAG",
          "COMPOUNDMIDDLE",
          "COMPOUNDPERMITFLAG",
          "FORBIDDENWORD",
          "FORCEUCASE",
          "KEEPCASE",
          "NEEDAFFIX",
          "NOSUGGEST",
          "ONLYINCOMPOUND",
          "SUBSTANDARD");
  private static final Set<String> SWITCHES =
      Set.of(
          "CHECKCOMPOUNDCASE",
          "CHECKCOMPOUNDDUP",
          "CHECKCOMPOUNDREP",
          "CHECKCOMPOUNDTRIPLE",
          "CHECKSHARPS",
          "COMPLEXPREFIXES",
          "FULLSTRIP",
          "SIMPLIFIEDTRIPLE");

  final Encoding encoding;
  final List<Affix> affixes = new ArrayList<>();

  /** The directives with one value or none. A flag stands as its number. */
  final Map<String, String> settings = new TreeMap<>();

  /** The rows of the directives that are tables. A flag stands as its number. */
  final Map<String, List<List<String>>> tables = new TreeMap<>();

  /** The last header of the prefixes or suffixes of each flag: whether they cross, and how many. */
  private final Map<String, Header> headers = new HashMap<>();

  private FlagSyntax syntax = new FlagSyntax("");

  private static final class Header {
    boolean crosses;
    int rulesToCome;
  }

  /** Parses a file, or throws an {@link IllegalArgumentException} that names the line. */
  AffixFile(byte[] file) {
    encoding = Encoding.declaredIn(file);
    encoding.forEachLine(NAME, file, line -> readSyntax(fields(line)));
    encoding.forEachLine(NAME, file, line -> read(fields(line)));
  }

  private static String[] fields(String line) {
    return SPACE.split(line.trim(), -1);
  }

  FlagSyntax syntax() {
    return syntax;
  }

  /** Returns the flag that a directive names, or {@link Flags#UNSET}. */
  int flag(String directive) {
    return settings.containsKey(directive)
        ? Integer.parseInt(settings.get(directive))
        : Flags.UNSET;
  }

  /** Decodes a stem or an affix, without the letters that the dictionary ignores. */
  String word(String raw) {
    String word = encoding.decode(raw);
    for (char ignored : settings.getOrDefault("IGNORE", "").toCharArray()) {
      word = word.replace(String.valueOf(ignored), "");
    }
    return word;
  }

  boolean formsCompounds() {
    return settings.containsKey("COMPOUNDFLAG")
        || settings.containsKey("COMPOUNDBEGIN")
        || tables.containsKey("COMPOUNDRULE");
  }

  /** These hold for the lines above them too. */
  private void readSyntax(String[] line) {
    if (line[0].equals("FLAG")) {
      syntax = new FlagSyntax(field(line, 1));
    } else if (line[0].equals("IGNORE")) {
      settings.put(line[0], encoding.decode(field(line, 1)));
    }
  }

  private void read(String[] line) {
    String directive = line[0].equals("PSEUDOROOT") ? "NEEDAFFIX" : line[0];
    if (FLAGS.contains(directive)) {
      settings.put(directive, Integer.toString(syntax.first(field(line, 1))));
    } else if (SWITCHES.contains(directive)) {
      settings.put(directive, "");
    }
    switch (directive) {
      case "PFX", "SFX" -> readAffix(line);
      case "LANG" -> settings.put(directive, encoding.decode(field(line, 1, "")));
      case "COMPOUNDMIN", "COMPOUNDWORDMAX", "COMPOUNDSYLLABLE" ->
          settings.put(directive, Integer.toString(number(field(line, 1))));
      case "AF", "BREAK", "CHECKCOMPOUNDPATTERN", "COMPOUNDRULE", "ICONV", "OCONV", "REP" ->
          readRow(line);
      default -> {}
    }
  }

  private void readAffix(String[] line) {
    int flag = syntax.first(field(line, 1));
    Header header = headers.get(line[0] + flag);
    boolean looksLikeHeader = field(line, 2).matches("[YN]") && field(line, 3).matches("[0-9]+");
    if (header == null || (looksLikeHeader && header.rulesToCome <= 0)) {
      header = new Header();
      header.crosses = line[2].equals("Y");
      header.rulesToCome = number(field(line, 3));
      headers.put(line[0] + flag, header);
      return;
    }
    header.rulesToCome--;
    String[] appended = field(line, 3).split("/", 2);
    affixes.add(
        new Affix(
            line[0].equals("PFX"),
            flag,
            header.crosses,
            line[2].equals("0") ? "" : word(line[2]),
            appended[0].equals("0") ? "" : word(appended[0]),
            appended.length == 1 ? Flags.NONE : syntax.set(appended[1]),
            Affix.condition(encoding.decode(field(line, 4, ".")))));
  }

  private void readRow(String[] line) {
    boolean first = !tables.containsKey(line[0]);
    List<List<String>> rows = tables.computeIfAbsent(line[0], name -> new ArrayList<>());
    if (first && field(line, 1).matches("[0-9]+")) {
      return;
    }
    switch (line[0]) {
      case "AF" -> syntax.addAlias(field(line, 1, ""));
      case "BREAK" -> rows.add(List.of(encoding.decode(field(line, 1))));
      case "COMPOUNDRULE" -> rows.add(List.of(compoundRule(field(line, 1))));
      case "CHECKCOMPOUNDPATTERN" -> {
        List<String> row = new ArrayList<>(List.of(edge(field(line, 1)), edge(field(line, 2))));
        if (!field(line, 3, "#").startsWith("#")) {
          row.add(encoding.decode(line[3]));
        }
        rows.add(row);
      }
      default -> {
        if (line.length > 2) {
          rows.add(List.of(encoding.decode(line[1]), encoding.decode(line[2])));
        }
      }
    }
  }

  private String compoundRule(String raw) {
    StringBuilder rule = new StringBuilder();
    RULE_PART
        .matcher(raw)
        .results()
        .forEach(
            part -> {
              if (part.group().matches("[*?]")) {
                rule.append(part.group());
              } else {
                for (int flag : syntax.each(part.group(1) == null ? part.group() : part.group(1))) {
                  rule.append('(').append(flag).append(')');
                }
              }
            });
    return rule.toString();
  }

  /** Reads the letters, and perhaps a flag, on one side of a joint in a compound. */
  private String edge(String raw) {
    String[] parts = raw.split("/", 2);
    return encoding.decode(parts[0]) + (parts.length == 1 ? "" : "/" + syntax.first(parts[1]));
  }

  /** Returns a table of conversions. Of two rows for the same letters, the first counts. */
  Map<String, String> conversions(String directive) {
    return tables.getOrDefault(directive, List.of()).stream()
        .collect(
            Collectors.toMap(
                row -> row.get(0), row -> row.get(1), (first, second) -> first, TreeMap::new));
  }

  private static String field(String[] line, int index) {
    if (index >= line.length) {
      throw new IllegalArgumentException(line[0] + " lacks an argument");
    }
    return line[index];
  }

  private static String field(String[] line, int index, String absent) {
    return index < line.length ? line[index] : absent;
  }

  private static int number(String field) {
    if (!field.matches("[0-9]{1,9}")) {
      throw new IllegalArgumentException("expected a count, not '" + field + "'");
    }
    return Integer.parseInt(field);
  }
}
