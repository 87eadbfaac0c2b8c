package dev.graffe.cli.serve;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graffe.SearchOptions;
import dev.graffe.model.ErrorModel;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The query parameters of one request, named as the command line's options. An unknown, repeated or
 * malformed one throws {@link IllegalArgumentException}, where a servlet would ignore it.
 */
final class Parameters {
  static final int MAX_RESULTS = 1000;

  /** A page costs as much as all those before it. */
  private static final int MAX_OFFSET = 10_000;

  private static final int MAX_LENGTH = 1000;
  private static final int MAX_EDITS = 4;

  private final Map<String, List<String>> values = new HashMap<>();

  Parameters(@Nullable String queryString, List<String> known) {
    for (String pair : queryString == null ? new String[0] : queryString.split("&", -1)) {
      if (!pair.isEmpty()) {
        String[] sides = pair.split("=", 2);
        add(decode(sides[0]), sides.length == 2 ? decode(sides[1]) : "", known);
      }
    }
  }

  private void add(String name, String value, List<String> known) {
    if (!known.contains(name)) {
      throw new IllegalArgumentException(
          "unknown parameter '%s': this route takes %s"
              .formatted(name, known.isEmpty() ? "none" : String.join(", ", known)));
    }
    int length = value.codePointCount(0, value.length());
    if (length > MAX_LENGTH) {
      throw new IllegalArgumentException(
          name + " has " + length + " characters, and the limit is " + MAX_LENGTH);
    }
    values.computeIfAbsent(name, unused -> new ArrayList<>()).add(value);
  }

  /** Decodes by way of bytes, since {@link URLDecoder} would hide bad UTF-8. */
  private static String decode(String encoded) {
    try {
      String bytes = URLDecoder.decode(new String(encoded.getBytes(UTF_8), ISO_8859_1), ISO_8859_1);
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes.getBytes(ISO_8859_1))).toString();
    } catch (CharacterCodingException | IllegalArgumentException e) {
      throw new IllegalArgumentException("the parameters are not percent-encoded UTF-8", e);
    }
  }

  Optional<String> optional(String name) {
    List<String> given = values.getOrDefault(name, List.of());
    if (given.size() > 1) {
      throw new IllegalArgumentException(name + " is given more than once");
    }
    return given.stream().findFirst();
  }

  String required(String name) {
    return optional(name)
        .orElseThrow(() -> new IllegalArgumentException("the parameter " + name + " is missing"));
  }

  boolean flag(String name) {
    return flag(name, false);
  }

  boolean flag(String name, boolean otherwise) {
    String value = optional(name).orElse(Boolean.toString(otherwise));
    return switch (value) {
      case "", "true" -> true;
      case "false" -> false;
      default ->
          throw new IllegalArgumentException(name + " must be true or false, not '" + value + "'");
    };
  }

  Optional<Integer> top() {
    return number("top", 1, MAX_RESULTS);
  }

  int offset() {
    return number("offset", 0, MAX_OFFSET).orElse(0);
  }

  /** Tells whether a search with no words has results. */
  boolean browses() {
    return isFiltered() || values.containsKey("facet");
  }

  boolean isFiltered() {
    return values.containsKey("filter");
  }

  Optional<Integer> edits(String name) {
    return number(name, 0, MAX_EDITS);
  }

  private Optional<Integer> number(String name, int least, int most) {
    return optional(name)
        .map(
            text -> {
              int number = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : -1;
              if (number < least || number > most) {
                throw new IllegalArgumentException(
                    name + " must be from " + least + " to " + most + ", not '" + text + "'");
              }
              return number;
            });
  }

  /** Returns the built-in model that is named. A request can never name a file. */
  Optional<ErrorModel> model() {
    return optional("model").map(ErrorModel::named);
  }

  SearchOptions searchOptions() {
    SearchOptions options =
        SearchOptions.defaults().withProse(flag("prose")).withTyposInCodes(flag("typos-in-codes"));
    options = top().map(options::withTop).orElse(options);
    options = edits("max-edits").map(options::withMaxEdits).orElse(options);
    options = model().map(options::withModel).orElse(options);
    options = options.withOffset(offset());
    for (String tag : values.getOrDefault("facet", List.of())) {
      options = options.withFacet(tag);
    }
    for (String filter : values.getOrDefault("filter", List.of())) {
      int sign = filter.indexOf('=');
      if (sign < 1) {
        throw new IllegalArgumentException(
            "filter '" + filter + "' is not NAME=VALUE, as in country=US");
      }
      options = options.withFilter(filter.substring(0, sign), filter.substring(sign + 1));
    }
    return options;
  }
}
