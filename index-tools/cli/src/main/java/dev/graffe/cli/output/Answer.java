package dev.graffe.cli.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;

/** The answer to one query, which can be written as lines of text or as JSON. */
public interface Answer {
  /** Returns the lines for a person. Whoever prints them escapes their control characters. */
  List<String> lines();

  /** Writes the members that follow "query" in the JSON object. */
  void writeMembers(JsonGenerator json) throws IOException;
}
