package dev.graffe.cli.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Writes JSON objects that fit on one line and hold no raw control character. Thread-safe. */
public final class Json {
  private static final JsonFactory FACTORY = new JsonFactory().setCharacterEscapes(new Controls());

  /** Writes the members of an object. */
  @FunctionalInterface
  public interface Members {
    /** Writes names and values, without the braces. */
    void write(JsonGenerator json) throws IOException;
  }

  private Json() {}

  /** Returns an object with the given members. */
  public static String object(Members members) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      json.writeStartObject();
      members.write(json);
      json.writeEndObject();
    }
    return text.toString();
  }

  /** Returns an array of the values that are written. */
  public static String array(Members values) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      json.writeStartArray();
      values.write(json);
      json.writeEndArray();
    }
    return text.toString();
  }

  /** Returns the object for a query and its answer. */
  public static String answer(String query, Answer answer) throws IOException {
    return object(
        json -> {
          json.writeStringField("query", query);
          answer.writeMembers(json);
        });
  }

  /** Returns the object for a refused query, which is null if it could not even be read. */
  public static String refusal(@Nullable String query, String reason) throws IOException {
    return object(
        json -> {
          json.writeStringField("query", query);
          json.writeStringField("error", reason);
        });
  }

  /** Writes a member whose value is an array of strings. */
  public static void strings(JsonGenerator json, String name, Collection<String> values)
      throws IOException {
    json.writeFieldName(name);
    json.writeArray(values.toArray(String[]::new), 0, values.size());
  }

  private static final class Controls extends CharacterEscapes {
    private static final long serialVersionUID = 1L;

    @Override
    public int[] getEscapeCodesForAscii() {
      int[] codes = standardAsciiEscapesForJSON();
      codes[0x7f] = ESCAPE_STANDARD;
      return codes;
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int c) {
      return Printable.isControl(c) ? new SerializedString(Printable.escape(c)) : null;
    }
  }
}
