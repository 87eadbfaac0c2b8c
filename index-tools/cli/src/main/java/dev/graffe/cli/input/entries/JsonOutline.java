package dev.graffe.cli.input.entries;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The dotted keys of the first object in some JSON, as far as the text goes. */
final class JsonOutline {
  /** The keys that lead through objects alone to a string, a number, a truth value or null. */
  final List<String> names = new ArrayList<>();

  /** The keys of the arrays of objects, each with the keys that its first objects have. */
  final Map<String, List<String>> records = new LinkedHashMap<>();

  /** The keys of the arrays that are empty or start with a string. */
  final List<String> otherArrays = new ArrayList<>();

  boolean isMalformed;

  /** Whether the object ends on the line that it starts on. */
  boolean isOneLine;

  /** Whether more follows the object. */
  boolean isFollowed;

  private static final int SAMPLE_RECORDS = 10;

  /** Outlines a whole file, or its start, which may end anywhere. */
  JsonOutline(String head, boolean whole) throws IOException {
    try (JsonParser json = new JsonFactory().createParser(head)) {
      if (json.nextToken() != JsonToken.START_OBJECT) {
        isMalformed = true;
        return;
      }
      int line = json.currentTokenLocation().getLineNr();
      object(json, "", names, true);
      isOneLine = json.currentTokenLocation().getLineNr() == line;
      isFollowed = !head.substring((int) json.currentLocation().getCharOffset()).isBlank();
    } catch (JsonProcessingException e) {
      // The cut may fall within a word such as "false", whose start is then the place of the fault.
      isMalformed =
          whole || e.getLocation() == null || e.getLocation().getCharOffset() < head.length() - 8;
    }
  }

  private void object(JsonParser json, String prefix, List<String> found, boolean outer)
      throws IOException {
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = prefix + json.currentName();
      JsonToken value = json.nextToken();
      if (value == JsonToken.START_OBJECT) {
        object(json, key + ".", found, outer);
      } else if (value == JsonToken.START_ARRAY && outer) {
        array(json, key);
      } else {
        found.add(key);
        json.skipChildren();
      }
    }
  }

  private void array(JsonParser json, String key) throws IOException {
    JsonToken token = json.nextToken();
    if (token == JsonToken.END_ARRAY || token == JsonToken.VALUE_STRING) {
      otherArrays.add(key);
    }
    for (int i = 0; token != JsonToken.END_ARRAY; i++, token = json.nextToken()) {
      if (token == JsonToken.START_OBJECT && i < SAMPLE_RECORDS) {
        object(json, "", records.computeIfAbsent(key, each -> new ArrayList<>()), false);
      } else {
        json.skipChildren();
      }
    }
  }
}
