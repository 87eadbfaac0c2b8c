package dev.graffe.opensearch;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.opensearch.core.xcontent.XContentParser;

/**
 * The parameters of one object in a request. Each method refuses a bad value with an {@link
 * IllegalArgumentException} that names the parameter, which OpenSearch reports as a 400.
 */
final class Parameters {
  private final String owner;
  private final Map<?, ?> values;
  private final Set<String> known = new TreeSet<>();

  /** Reads the object at whose start a parser stands. */
  Parameters(String owner, XContentParser parser) throws IOException {
    this(owner, parser.mapOrdered());
  }

  private Parameters(String owner, Map<?, ?> values) {
    this.owner = owner;
    this.values = values;
  }

  @Nullable String text(String name) {
    Object value = value(name);
    if (value instanceof Map || value instanceof List) {
      throw wrong(name, "a string");
    }
    return value == null ? null : value.toString();
  }

  String requiredText(String name) {
    String text = text(name);
    if (text == null) {
      throw refusal("needs [" + name + "]");
    }
    return text;
  }

  /** Returns one name or a list of them, or none. */
  List<String> names(String name) {
    Object value = value(name);
    List<?> all = value == null ? List.of() : value instanceof List<?> list ? list : List.of(value);
    List<String> names = new ArrayList<>();
    for (Object each : all) {
      if (!(each instanceof String text) || text.isEmpty()) {
        throw wrong(name, "a name or a list of names");
      }
      names.add(text);
    }
    return names;
  }

  @Nullable Integer integer(String name, int least, int most) {
    String text = text(name);
    if (text == null) {
      return null;
    } else if (text.matches("[0-9]{1,10}")) {
      long number = Long.parseLong(text);
      if (number >= least && number <= most) {
        return (int) number;
      }
    }
    throw wrong(name, "a whole number from " + least + " to " + most);
  }

  int integer(String name, int least, int most, int absent) {
    return Objects.requireNonNullElse(integer(name, least, most), absent);
  }

  /** Returns a number from 0 to {@code most}. */
  @Nullable Float number(String name, float most) {
    String text = text(name);
    String wanted = most == Float.MAX_VALUE ? "a number, 0 or more" : "a number from 0 to " + most;
    try {
      Float number = text == null ? null : Float.valueOf(text);
      if (number == null || (number >= 0 && number <= most)) {
        return number;
      }
    } catch (NumberFormatException e) {
      throw wrong(name, wanted);
    }
    throw wrong(name, wanted);
  }

  /** Returns one of some words, in lower case, and the first if the parameter is absent. */
  String choice(String name, String... choices) {
    String choice = Objects.requireNonNullElse(text(name), choices[0]).toLowerCase(Locale.ROOT);
    if (!List.of(choices).contains(choice)) {
      throw wrong(name, "one of " + String.join(", ", choices));
    }
    return choice;
  }

  @Nullable Parameters object(String name) {
    Object value = value(name);
    if (value instanceof Map<?, ?> object) {
      return new Parameters(owner + "." + name, object);
    } else if (value != null) {
      throw wrong(name, "an object");
    }
    return null;
  }

  /** Refuses any parameter that was not asked for. */
  void finish() {
    for (Object name : values.keySet()) {
      if (!known.contains(name.toString())) {
        throw refusal(
            "has no parameter [%s]; it takes %s".formatted(name, String.join(", ", known)));
      }
    }
  }

  IllegalArgumentException refusal(String reason) {
    return new IllegalArgumentException("[" + owner + "] " + reason);
  }

  private IllegalArgumentException wrong(String name, String wanted) {
    return refusal("[%s] must be %s, not [%s]".formatted(name, wanted, values.get(name)));
  }

  private @Nullable Object value(String name) {
    known.add(name);
    return values.get(name);
  }
}
