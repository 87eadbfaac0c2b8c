package dev.graffe.cli.index;

import dev.graffe.Entry;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Keys that are equal for an entry and for a row that names it. */
final class EntryKeys {
  /** Invisible characters, and the dot that a Turkish capital I leaves in lower case. */
  private static final Pattern IGNORED = Pattern.compile("[\\p{Cf}\\uFE00-\\uFE0F\\u0307]");

  private EntryKeys() {}

  /** Returns the key of its id or, if it has none, of its text. */
  static String of(Entry entry) {
    return entry.id().map(id -> "id " + id).orElseGet(() -> ofText(entry.text()));
  }

  /** Returns the key of the entry that has a text, in any case, and no id. */
  static String ofText(String text) {
    String composed = Normalizer.normalize(text.strip(), Normalizer.Form.NFKC);
    String lower = composed.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    return "text " + IGNORED.matcher(lower).replaceAll("");
  }
}
