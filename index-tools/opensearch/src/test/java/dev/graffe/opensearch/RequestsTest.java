package dev.graffe.opensearch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.opensearch.common.io.stream.BytesStreamOutput;
import org.opensearch.common.settings.Settings;
import org.opensearch.common.xcontent.json.JsonXContent;
import org.opensearch.core.common.io.stream.NamedWriteableAwareStreamInput;
import org.opensearch.core.common.io.stream.NamedWriteableRegistry;
import org.opensearch.core.xcontent.DeprecationHandler;
import org.opensearch.core.xcontent.NamedXContentRegistry;
import org.opensearch.core.xcontent.XContentParser;
import org.opensearch.search.SearchModule;
import org.opensearch.search.builder.SearchSourceBuilder;

/** A request is printed for logs and tasks, and is sent to other nodes; neither may lose a part. */
class RequestsTest {
  @TempDir Path config;

  private SearchModule module;

  @BeforeEach
  void register() {
    module = new SearchModule(Settings.EMPTY, List.of(new GraffePlugin(Settings.EMPTY, config)));
  }

  private SearchSourceBuilder parse(String json) throws IOException {
    NamedXContentRegistry parsers = new NamedXContentRegistry(module.getNamedXContents());
    try (XContentParser parser =
        JsonXContent.jsonXContent.createParser(
            parsers, DeprecationHandler.THROW_UNSUPPORTED_OPERATION, json)) {
      return SearchSourceBuilder.fromXContent(parser);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          graffe_term   | 'fields':['b','a*']
          graffe_term   | 'analyzer':'simple'
          graffe_term   | 'max_edits':0
          graffe_term   | 'model':'ocr'
          graffe_term   | 'size':2
          graffe_term   | 'shard_size':20
          graffe_term   | 'suggest_mode':'popular'
          graffe_term   | 'min_word_length':4
          graffe_term   | 'min_doc_freq':3
          graffe_phrase | 'min_score':0.5
          graffe_phrase | 'highlight':{'pre_tag':'[','post_tag':']','encoder':'none'}
          graffe_match  | 'operator':'and'
          graffe_match  | 'max_expansions':9
          graffe_match  | 'boost':2,'_name':'typos'
          """)
  void keepsEachParameter(String kind, String parameter) throws IOException {
    String form =
        kind.equals("graffe_match")
            ? "{'query':{'%s':{'query':'teh','field':'title'%s}}}"
            : "{'suggest':{'s':{'text':'teh','%s':{'field':'title'%s}}}}";
    SearchSourceBuilder request =
        parse(Rest.json(form.formatted(kind, "," + parameter)).toString());
    assertThat(request).isNotEqualTo(parse(Rest.json(form.formatted(kind, "")).toString()));
    assertThat(parse(request.toString())).isEqualTo(request).hasSameHashCodeAs(request);
    try (BytesStreamOutput out = new BytesStreamOutput()) {
      request.writeTo(out);
      NamedWriteableRegistry readers = new NamedWriteableRegistry(module.getNamedWriteables());
      assertThat(
              new SearchSourceBuilder(
                  new NamedWriteableAwareStreamInput(out.bytes().streamInput(), readers)))
          .isEqualTo(request);
    }
  }
}
