package dev.graffe.cli.input.log;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.graffe.cli.input.lines.BadRowException;
import java.io.IOException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Reads the lines of the server's log. Only the query is required, and unknown keys are ignored.
 */
final class RequestParser {
  private static final JsonFactory FACTORY = new JsonFactory();
  private static final String TORN = "not one whole JSON object";
  private static final DateTimeFormatter TIME =
      new DateTimeFormatterBuilder()
          .append(DateTimeFormatter.ISO_LOCAL_DATE_TIME)
          .appendPattern("[XXX][XX]")
          .toFormatter(Locale.ROOT);

  /** Most lines have the minute of the one before. */
  private String lastTimeText = "";

  private @Nullable Instant lastTime;

  /**
   * Returns the request of a line.
   *
   * @throws IllegalArgumentException if it is torn, or a known key has a value of the wrong kind
   */
  Request parse(String line) {
    try (JsonParser json = FACTORY.createParser(line)) {
      require(json.nextToken() == JsonToken.START_OBJECT, TORN);
      Request request = members(json);
      require(json.nextToken() == null, TORN);
      return request;
    } catch (IOException e) {
      throw new IllegalArgumentException(TORN, e);
    }
  }

  private Request members(JsonParser json) throws IOException {
    Instant time = null;
    Route route = Route.SEARCH;
    String query = "";
    long total = -1;
    List<String> missing = List.of();
    boolean typing = false;
    boolean filtered = false;
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      if (json.nextToken() == JsonToken.VALUE_NULL) {
        continue;
      }
      switch (key) {
        case "time" -> time = time(text(json, key));
        case "route" -> route = route(text(json, key));
        case "query" -> query = text(json, key);
        case "total" -> total = count(json);
        case "missing" -> missing = words(json);
        case "typing" -> typing = flag(json, key);
        case "filtered" -> filtered = flag(json, key);
        default -> json.skipChildren();
      }
    }
    Outcome outcome = total < 0 ? null : new Outcome(total, missing);
    Request request = new Request(time, route, query, outcome, typing, filtered);
    require(!request.query().isBlank(), "no \"query\"");
    return request;
  }

  private @Nullable Instant time(String text) {
    if (!text.equals(lastTimeText)) {
      try {
        lastTime = OffsetDateTime.parse(text.strip().replace(' ', 'T'), TIME).toInstant();
      } catch (DateTimeParseException e) {
        throw new IllegalArgumentException(
            "\"time\" is " + BadRowException.quote(text) + ", not like 2026-01-31T17:03:00Z", e);
      }
      lastTimeText = text;
    }
    return lastTime;
  }

  private static Route route(String key) {
    for (Route route : Route.values()) {
      if (route.name().equalsIgnoreCase(key)) {
        return route;
      }
    }
    throw new IllegalArgumentException("no route is named " + BadRowException.quote(key));
  }

  private static String text(JsonParser json, String key) throws IOException {
    require(json.hasToken(JsonToken.VALUE_STRING), "\"" + key + "\" is not a string");
    return json.getText();
  }

  private static long count(JsonParser json) throws IOException {
    require(
        json.currentToken().isNumeric() && json.getDoubleValue() >= 0, "\"total\" is not a count");
    return json.getLongValue();
  }

  private static boolean flag(JsonParser json, String key) throws IOException {
    require(json.currentToken().isBoolean(), "\"" + key + "\" is neither true nor false");
    return json.getBooleanValue();
  }

  private static List<String> words(JsonParser json) throws IOException {
    String otherwise = "\"missing\" is not an array of strings";
    require(json.isExpectedStartArrayToken(), otherwise);
    List<String> words = new ArrayList<>();
    for (String word = json.nextTextValue(); word != null; word = json.nextTextValue()) {
      words.add(word);
    }
    require(json.hasToken(JsonToken.END_ARRAY), otherwise);
    return List.copyOf(words);
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
