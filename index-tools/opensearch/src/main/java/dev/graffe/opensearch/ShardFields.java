package dev.graffe.opensearch;

import dev.graffe.FieldSpeller;
import java.io.IOException;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.MultiReader;
import org.opensearch.index.mapper.MappedFieldType;
import org.opensearch.index.mapper.MapperService;
import org.opensearch.index.mapper.StringFieldType;
import org.opensearch.index.query.QueryShardContext;

/**
 * The fields of a request, as one shard's index maps them.
 *
 * @param mapped the request's names and patterns that the index has a field for
 * @param sourcePaths for each of those fields, by its name in Lucene, where its text is in {@code
 *     _source}
 */
record ShardFields(Set<String> mapped, Map<String, Set<String>> sourcePaths, Analyzer analyzer) {
  /** Passes over a field that the index lacks, and refuses one that is named but has no words. */
  static ShardFields of(Spelling spelling, QueryShardContext shard) {
    MapperService mapping = shard.getMapperService();
    Set<String> mapped = new TreeSet<>();
    Map<String, Set<String>> sourcePaths = new TreeMap<>();
    for (String asked : spelling.fields()) {
      for (String name : mapping.simpleMatchToFullName(asked)) {
        MappedFieldType type = mapping.fieldType(name);
        if (type != null && hasWords(type, mapping)) {
          mapped.add(asked);
          sourcePaths.put(type.name(), mapping.sourcePath(type.name()));
        } else if (type != null && name.equals(asked)) {
          throw new IllegalArgumentException(
              "field [%s] of type [%s] has no indexed words: name an indexed text or keyword field"
                  .formatted(name, type.typeName()));
        }
      }
    }
    String name = spelling.analyzer();
    Analyzer analyzer =
        name == null || mapped.isEmpty()
            ? mapping.searchAnalyzer()
            : mapping.getNamedAnalyzer(name);
    if (analyzer == null) {
      throw new IllegalArgumentException("unknown analyzer [" + name + "]");
    }
    return new ShardFields(mapped, sourcePaths, analyzer);
  }

  static boolean hasWords(MappedFieldType type, MapperService mapping) {
    return type instanceof StringFieldType
        && type.isSearchable()
        && !mapping.isMetadataField(type.name());
  }

  Set<String> names() {
    return sourcePaths.keySet();
  }

  boolean isEmpty() {
    return sourcePaths.isEmpty();
  }

  /** Returns those that some document of the shard has. */
  ShardFields indexedIn(IndexReader shard) throws IOException {
    Map<String, Set<String>> indexed = new TreeMap<>();
    for (Map.Entry<String, Set<String>> field : sourcePaths.entrySet()) {
      if (shard.getDocCount(field.getKey()) > 0) {
        indexed.put(field.getKey(), field.getValue());
      }
    }
    return new ShardFields(mapped, indexed, analyzer);
  }

  /** Returns the speller for the fields, of which there must be one. */
  FieldSpeller speller() {
    FieldSpeller speller = FieldSpeller.of(names().iterator().next());
    for (String name : names()) {
      speller = speller.withField(name);
    }
    return speller.withAnalyzer(analyzer);
  }

  /** Returns a view of the shard in which the fields are stored. It must not be closed. */
  IndexReader withText(IndexReader shard) throws IOException {
    return new MultiReader(
        shard.leaves().stream()
            .map(leaf -> new SourceTextReader(leaf.reader(), sourcePaths))
            .toArray(IndexReader[]::new));
  }
}
