package dev.graffe.store;

import java.io.IOException;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** Graffe's part of the user data of a Lucene commit: named values, and named maps of values. */
record CommitData(Map<String, String> values) {
  private static final String PREFIX = "graffe.";

  void put(String name, Object value) {
    values.put(PREFIX.concat(name), value.toString());
  }

  void putAll(String name, Map<String, ?> map) {
    map.forEach((key, value) -> put(name + '.' + key, value));
  }

  boolean has(String name) {
    return values.containsKey(PREFIX.concat(name));
  }

  String get(String name) throws IOException {
    String value = values.get(PREFIX.concat(name));
    if (value == null) {
      throw new IOException("the index is damaged: its commit lacks " + PREFIX + name);
    }
    return value;
  }

  /** Returns a map in the order of its keys. */
  <V> Map<String, V> getAll(String name, Function<String, V> parser) {
    String prefix = PREFIX.concat(name).concat(".");
    Map<String, V> map = new TreeMap<>();
    for (Map.Entry<String, String> value : values.entrySet()) {
      if (value.getKey().startsWith(prefix)) {
        map.put(value.getKey().substring(prefix.length()), parser.apply(value.getValue()));
      }
    }
    return Collections.unmodifiableMap(map);
  }
}
