package dev.graffe.opensearch;

import java.util.List;
import java.util.function.Function;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.FilterCodec;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.codecs.perfield.PerFieldPostingsFormat;
import org.jspecify.annotations.Nullable;
import org.opensearch.common.regex.Regex;
import org.opensearch.common.settings.Setting;
import org.opensearch.index.codec.CodecService;
import org.opensearch.index.codec.CodecServiceConfig;
import org.opensearch.index.mapper.MappedFieldType;
import org.opensearch.index.mapper.MapperService;

/**
 * Gives an index the codec that it chose, but with Graffe's postings format for some fields. The
 * codec keeps its name, since a segment records each field's format.
 */
final class TrieCodecService extends CodecService {
  /**
   * The fields, by name or by a pattern with {@code *}. It may change while the index is closed.
   */
  static final Setting<List<String>> FIELDS =
      Setting.listSetting(
          "index.graffe.fields", List.of(), Function.identity(), Setting.Property.IndexScope);

  private static final String FORMAT = "GraffeTerms1";

  private final List<String> patterns;
  private final @Nullable MapperService mapping;

  TrieCodecService(CodecServiceConfig config) {
    super(config.getMapperService(), config.getIndexSettings(), config.getLogger());
    this.patterns = config.getIndexSettings().getValue(FIELDS);
    this.mapping = config.getMapperService();
  }

  @Override
  public Codec codec(String name) {
    Codec chosen = super.codec(name);
    if (!(chosen.postingsFormat() instanceof PerFieldPostingsFormat usual)) {
      throw new IllegalArgumentException(
          "[%s] needs a codec with a postings format for each field, which [%s] is not"
              .formatted(FIELDS.getKey(), name));
    }
    PostingsFormat tries = PostingsFormat.forName(FORMAT);
    PostingsFormat postings =
        new PerFieldPostingsFormat() {
          @Override
          public PostingsFormat getPostingsFormatForField(String field) {
            return wantsTries(field) ? tries : usual.getPostingsFormatForField(field);
          }
        };
    return new FilterCodec(chosen.getName(), chosen) {
      @Override
      public PostingsFormat postingsFormat() {
        return postings;
      }
    };
  }

  /** A pattern may also match an id or a completion field, which needs the format that it has. */
  private boolean wantsTries(String field) {
    if (mapping == null || !Regex.simpleMatch(patterns, field)) {
      return false;
    }
    MappedFieldType type = mapping.fieldType(field);
    return type != null && ShardFields.hasWords(type, mapping);
  }
}
