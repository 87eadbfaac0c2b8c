package dev.graffe.cli.serve;

import dev.graffe.FuzzyIndex;
import dev.graffe.cli.input.entries.RememberedColumns;
import dev.graffe.cli.input.entries.RememberedColumns.Kind;
import dev.graffe.cli.output.Json;
import java.io.IOException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a page must know of the index to show its results.
 *
 * @param link the template of a result's address, which the page fills
 */
record IndexInfo(FuzzyIndex index, @Nullable String link) {
  /**
   * Refuses a template that could give no link.
   *
   * @throws IllegalArgumentException with a message that names the option
   */
  static void checkLink(String template) {
    if (!template.matches(
        "(?i)(?=https?://|www\\.|\\.{0,2}/|\\{\\+)[^{}]*+(\\{\\+?+[^{}]++}[^{}]*+)++")) {
      throw new IllegalArgumentException(
          "--link '"
              + template
              + "' is not an address with a field in braces,"
              + " as https://shop.example/p/{id} and {+url} are");
    }
  }

  /** Lets a template name the id or the text by the column that it was read from. */
  private String withKey(String template, Kind kind) {
    String column = RememberedColumns.of(index.options()).one(kind);
    return column == null
        ? template
        : template.replaceAll("(\\{\\+?)" + Pattern.quote(column) + "}", "$1" + kind.key() + "}");
  }

  String json() throws IOException {
    return Json.object(
        json -> {
          json.writeNumberField("entries", index.stats().entries());
          Json.strings(json, "tags", index.tags());
          Json.strings(json, "searchFields", index.options().searchFields().keySet());
          if (link != null) {
            json.writeStringField("link", withKey(withKey(link, Kind.ID), Kind.TEXT));
          }
        });
  }
}
