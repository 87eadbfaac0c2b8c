package dev.graffe.opensearch;

import dev.graffe.Correction;
import java.io.IOException;
import org.apache.lucene.search.highlight.SimpleHTMLEncoder;
import org.opensearch.core.common.io.stream.StreamInput;
import org.opensearch.core.common.io.stream.StreamOutput;
import org.opensearch.core.common.io.stream.Writeable;
import org.opensearch.core.xcontent.XContentBuilder;

/**
 * How the changes in a corrected text are marked.
 *
 * @param html whether the text around and between the tags is escaped
 */
record Highlight(String preTag, String postTag, boolean html) implements Writeable {
  static Highlight parse(Parameters parameters) {
    Highlight highlight =
        new Highlight(
            parameters.requiredText("pre_tag"),
            parameters.requiredText("post_tag"),
            parameters.choice("encoder", "html", "none").equals("html"));
    parameters.finish();
    return highlight;
  }

  static Highlight read(StreamInput in) throws IOException {
    return new Highlight(in.readString(), in.readString(), in.readBoolean());
  }

  @Override
  public void writeTo(StreamOutput out) throws IOException {
    out.writeString(preTag);
    out.writeString(postTag);
    out.writeBoolean(html);
  }

  void print(XContentBuilder json) throws IOException {
    json.startObject("highlight")
        .field("pre_tag", preTag)
        .field("post_tag", postTag)
        .field("encoder", html ? "html" : "none")
        .endObject();
  }

  /** Returns a reading of a typed text, with each change between the tags. */
  String mark(String typed, Correction reading) {
    StringBuilder marked = new StringBuilder();
    int done = 0;
    for (Correction.Change change : reading.changes()) {
      marked.append(encode(typed.substring(done, change.start())));
      marked.append(preTag).append(encode(change.to())).append(postTag);
      done = change.end();
    }
    return marked.append(encode(typed.substring(done))).toString();
  }

  private String encode(String text) {
    return html ? SimpleHTMLEncoder.htmlEncode(text) : text;
  }
}
