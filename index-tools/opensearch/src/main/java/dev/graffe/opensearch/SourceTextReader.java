package dev.graffe.opensearch;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.StoredFieldVisitor;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.opensearch.common.xcontent.support.XContentMapValues;
import org.opensearch.core.common.bytes.BytesArray;
import org.opensearch.index.mapper.SeqNoFieldMapper;
import org.opensearch.index.mapper.SourceFieldMapper;
import org.opensearch.search.lookup.SourceLookup;

/**
 * Presents the text that {@code _source} has for some fields as their stored values, which is where
 * the library looks for the words behind a stem. It has no other stored fields.
 */
final class SourceTextReader extends FilterLeafReader {
  private final Map<String, Set<String>> sourcePaths;

  /**
   * Takes each field with the paths that feed it: its own or its parent's, and any copied to it.
   */
  SourceTextReader(LeafReader segment, Map<String, Set<String>> sourcePaths) {
    super(segment);
    this.sourcePaths = sourcePaths;
  }

  @Override
  public StoredFields storedFields() throws IOException {
    StoredFields stored = in.storedFields();
    return new StoredFields() {
      @Override
      public void document(int document, StoredFieldVisitor visitor) throws IOException {
        for (Map.Entry<String, Set<String>> field : sourcePaths.entrySet()) {
          FieldInfo info = getFieldInfos().fieldInfo(field.getKey());
          if (info != null && visitor.needsField(info) == StoredFieldVisitor.Status.YES) {
            for (String text : texts(stored, document, field.getKey(), field.getValue())) {
              visitor.stringField(info, text);
            }
          }
        }
      }
    };
  }

  private List<String> texts(StoredFields stored, int document, String field, Set<String> paths)
      throws IOException {
    var values = stored.document(document, Set.of(field, SourceFieldMapper.NAME));
    List<String> texts = new ArrayList<>(List.of(values.getValues(field)));
    if (!texts.isEmpty()) {
      return texts;
    }
    BytesRef source = values.getBinaryValue(SourceFieldMapper.NAME);
    if (source == null) {
      source = sourceOfRoot(stored, document);
    }
    if (source != null) {
      Map<String, Object> tree = SourceLookup.sourceAsMap(new BytesArray(source));
      for (String path : paths) {
        addTexts(XContentMapValues.extractValue(path, tree), texts);
      }
    }
    return texts;
  }

  /** A nested document has no source. Its root is the next document with a primary term. */
  private @Nullable BytesRef sourceOfRoot(StoredFields stored, int document) throws IOException {
    NumericDocValues roots = getNumericDocValues(SeqNoFieldMapper.PRIMARY_TERM_NAME);
    int root = roots == null ? DocIdSetIterator.NO_MORE_DOCS : roots.advance(document);
    return root == document || root == DocIdSetIterator.NO_MORE_DOCS
        ? null
        : stored
            .document(root, Set.of(SourceFieldMapper.NAME))
            .getBinaryValue(SourceFieldMapper.NAME);
  }

  private static void addTexts(@Nullable Object value, List<String> texts) {
    if (value instanceof List<?> values) {
      values.forEach(each -> addTexts(each, texts));
    } else if (value != null && !(value instanceof Map)) {
      texts.add(value.toString());
    }
  }

  @Override
  public @Nullable CacheHelper getCoreCacheHelper() {
    return null;
  }

  @Override
  public @Nullable CacheHelper getReaderCacheHelper() {
    return null;
  }
}
