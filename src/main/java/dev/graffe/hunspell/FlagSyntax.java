package dev.graffe.hunspell;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Reads flags as a dictionary writes them, and numbers them from 1 as they appear. Lucene takes the
 * flag 0 for no flag, and a byte for a letter, so it is only ever shown these numbers.
 */
final class FlagSyntax {
  private static final Pattern NUMBER = Pattern.compile("(?<![0-9])0*([0-9]+)");
  private static final Map<String, Pattern> ONE_FLAG =
      Map.of(
          "", Pattern.compile("(?s)(.)"),
          "UTF-8", Pattern.compile("(?s)(.)"),
          "long", Pattern.compile("(?s)(..)"),
          "num", NUMBER);

  private final String type;
  private final Pattern one;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final Map<String, Flags> sets = new HashMap<>();
  private final List<Flags> aliases = new ArrayList<>();

  /** Takes the argument of {@code FLAG}, or nothing for flags of one byte. */
  FlagSyntax(String type) {
    Pattern known = ONE_FLAG.get(type);
    if (known == null) {
      throw new IllegalArgumentException("FLAG must be long, num or UTF-8, not '" + type + "'");
    }
    this.type = type;
    this.one = known;
  }

  /** Returns the numbers of some raw flags, in their order. */
  int[] each(String raw) {
    String text = type.equals("UTF-8") ? Encoding.decode(raw, StandardCharsets.UTF_8) : raw;
    return one.matcher(text).results().mapToInt(this::number).toArray();
  }

  private int number(MatchResult flag) {
    return numbers.computeIfAbsent(flag.group(1), name -> numbers.size() + 1);
  }

  /** Returns the flag that a directive names. Hunspell reads no further than the first. */
  int first(String raw) {
    int[] flags = each(raw);
    if (flags.length == 0) {
      throw new IllegalArgumentException("'" + raw + "' is no flag under FLAG " + type);
    }
    return flags[0];
  }

  void addAlias(String raw) {
    aliases.add(new Flags(Arrays.stream(each(raw))));
  }

  /** Returns what follows the slash of a stem or an affix: flags, or the number of an alias. */
  Flags set(String raw) {
    if (aliases.isEmpty() || raw.isEmpty()) {
      return sets.computeIfAbsent(raw, flags -> new Flags(Arrays.stream(each(flags))));
    }
    int alias = raw.matches("[0-9]{1,9}") ? Integer.parseInt(raw) : 0;
    if (alias < 1 || alias > aliases.size()) {
      throw new IllegalArgumentException(
          "'" + raw + "' is not among the " + aliases.size() + " aliases of flags");
    }
    return aliases.get(alias - 1);
  }
}
