package dev.graffe.cli.serve;

import dev.graffe.cli.output.Json;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The OpenSearch description and suggestions, by which a browser's address bar completes from the
 * index.
 */
final class OpenSearch {
  static final String SUGGESTIONS_TYPE = "application/x-suggestions+json";
  static final String DESCRIPTION_TYPE = "application/opensearchdescription+xml";

  /** Holds nothing that XML or a URL would take for syntax. */
  private static final Pattern HOST = Pattern.compile("[A-Za-z0-9._:\\[\\]-]+");

  private OpenSearch() {}

  static String suggestions(String query, List<String> texts) throws IOException {
    return Json.array(
        json -> {
          json.writeString(query);
          json.writeArray(texts.toArray(String[]::new), 0, texts.size());
        });
  }

  /** Returns the description, whose links must be absolute, for a request's Host header. */
  static String description(@Nullable String host) {
    if (host == null || !HOST.matcher(host).matches()) {
      throw new IllegalArgumentException("the Host header is missing or is not a host");
    }
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/">
          <ShortName>Graffe</ShortName>
          <Description>Search that forgives typos</Description>
          <InputEncoding>UTF-8</InputEncoding>
          <Url type="text/html" template="http://%1$s/?q={searchTerms}"/>
          <Url type="%2$s" template="http://%1$s/opensearch?q={searchTerms}"/>
        </OpenSearchDescription>
        """
        .formatted(host, SUGGESTIONS_TYPE);
  }
}
