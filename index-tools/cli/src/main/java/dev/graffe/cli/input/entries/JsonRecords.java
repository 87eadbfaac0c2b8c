package dev.graffe.cli.input.entries;

import static dev.graffe.cli.input.lines.BadRowException.quote;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.graffe.cli.input.lines.BadRowException;
import dev.graffe.cli.input.lines.Line;
import dev.graffe.cli.input.lines.Lines;
import dev.graffe.cli.input.rows.ReadOptions;
import dev.graffe.cli.input.rows.Rows;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Streams the members of a JSON document's array, each as one line of JSON under the number of the
 * line that it starts on. A string stands for an object that has it as the text. The file may hold
 * several documents, as the pages of an answer are saved.
 */
final class JsonRecords {
  private static final JsonFactory JSON = new JsonFactory();

  private final Lines lines;
  private final String key;
  private final String textKey;
  private final JsonParser json;
  private boolean inArray;
  private boolean found;

  /** Prepares to read the array under a dotted key or, if that is empty, what stands at the top. */
  JsonRecords(Lines lines, String key, EntryOptions entries, ReadOptions options)
      throws IOException {
    this.lines = lines;
    this.key = key;
    textKey = entries.textColumn(List.of());
    json = JSON.createParser(new Characters(lines, options.skipLines()));
    if (!key.isEmpty()) {
      lines.report().trait("under " + quote(key));
    }
  }

  /** Returns the next record, or null at the end. */
  @Nullable Line next() throws IOException {
    try {
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        if (inArray) {
          inArray = token != JsonToken.END_ARRAY;
          if (inArray && token != JsonToken.VALUE_NULL) {
            return record();
          }
        } else if (token == JsonToken.START_ARRAY) {
          enterOrSkip();
        } else if (key.isEmpty()) {
          return record();
        }
      }
    } catch (JsonProcessingException e) {
      // No later record can be trusted, so this is more than a bad row.
      throw new IOException(
          "%s: line %d: not well-formed JSON: %s"
              .formatted(lines.name(), json.currentLocation().getLineNr(), JsonRow.reason(e)),
          e);
    }
    if (!found && !key.isEmpty()) {
      throw new IOException(lines.name() + ": has no array under the key " + quote(key));
    }
    return null;
  }

  private void enterOrSkip() throws IOException {
    Deque<String> names = new ArrayDeque<>();
    for (var outer = json.getParsingContext().getParent();
        outer.inObject();
        outer = outer.getParent()) {
      names.push(outer.getCurrentName());
    }
    String path = String.join(".", names);
    inArray = Columns.key(path).equals(Columns.key(key));
    found |= inArray;
    if (!inArray) {
      lines.report().passedOver("another array (see --records)", quote(path));
      json.skipChildren();
    }
  }

  private Line record() throws IOException {
    long number = json.currentTokenLocation().getLineNr();
    StringWriter text = new StringWriter();
    try (JsonGenerator out = JSON.createGenerator(text)) {
      if (json.hasToken(JsonToken.VALUE_STRING)) {
        out.writeStartObject();
        out.writeStringField(textKey, json.getText());
        out.writeEndObject();
      } else {
        copy(out, text.getBuffer());
      }
    }
    if (text.getBuffer().length() > Lines.MAX_LINE_LENGTH) {
      throw new BadRowException(
          lines.name(),
          number,
          "the object is longer than the limit of %d characters; if it holds the entries, name their key with --records"
              .formatted(Lines.MAX_LINE_LENGTH));
    }
    return new Line(number, text.toString());
  }

  /** Consumes the current value, and writes no more of it than passes the limit. */
  private void copy(JsonGenerator out, CharSequence written) throws IOException {
    int depth = 0;
    for (JsonToken token = json.currentToken(); ; token = json.nextToken()) {
      if (written.length() <= Lines.MAX_LINE_LENGTH) {
        if (token.isNumeric()) {
          out.writeNumber(json.getText());
        } else {
          out.copyCurrentEvent(json);
        }
      }
      depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
      if (depth == 0) {
        return;
      }
    }
  }

  /** The text of lines of any length. A line that is passed over is left empty. */
  private static final class Characters extends Reader {
    private final Lines lines;
    private final long skipped;
    private long number = 1;
    private String piece = "";
    private int position;

    Characters(Lines lines, long skipped) {
      this.lines = lines;
      this.skipped = skipped;
      lines.cutLongLinesAnywhere();
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      while (position == piece.length()) {
        Line line = nextLine();
        if (line == null) {
          return -1;
        }
        boolean passed = line.number() <= skipped || Rows.isFence(line.text());
        piece = (line.number() > number ? "\n" : "") + (passed ? "" : line.text());
        number = line.number();
        position = 0;
      }
      int count = Math.min(length, piece.length() - position);
      piece.getChars(position, position + count, buffer, offset);
      position += count;
      return count;
    }

    /** A document cannot do without one of its lines, so a bad one is not skipped. */
    private @Nullable Line nextLine() throws IOException {
      try {
        return lines.next();
      } catch (BadRowException e) {
        throw new IOException(e.getMessage(), e);
      }
    }

    @Override
    public void close() {
      // The lines belong to whoever opened them.
    }
  }
}
