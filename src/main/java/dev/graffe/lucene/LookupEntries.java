package dev.graffe.lucene;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graffe.Entry;
import dev.graffe.SearchOptions;
import dev.graffe.entry.StoredEntry;
import dev.graffe.text.Folding;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.lucene.search.suggest.InputIterator;
import org.apache.lucene.search.suggest.Lookup.LookupResult;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * A lookup's inputs as entries, and back. A context is a tag and a payload a field, each with a
 * character for every byte.
 */
final class LookupEntries {
  private static final String CONTEXT = "context";
  private static final String PAYLOAD = "payload";

  /** The key as it was given, where that has outer spaces. */
  private static final String KEY = "key";

  private record Input(String key, @Nullable String payload, List<String> contexts) {
    Entry entry(int number, long weight) {
      Entry entry = Entry.of(key, weight).withId(Integer.toString(number));
      for (String context : contexts) {
        entry = entry.withTag(CONTEXT, context);
      }
      entry = payload == null ? entry : entry.withField(PAYLOAD, payload);
      return entry.text().equals(key) ? entry : entry.withField(KEY, key);
    }
  }

  private LookupEntries() {}

  static List<Entry> read(InputIterator inputs) throws IOException {
    Map<Input, Long> weights = new LinkedHashMap<>();
    for (BytesRef key = inputs.next(); key != null; key = inputs.next()) {
      BytesRef payload = inputs.hasPayloads() ? inputs.payload() : null;
      Set<BytesRef> contexts = inputs.hasContexts() ? inputs.contexts() : null;
      Input input =
          new Input(
              utf8(key),
              payload == null ? null : characters(payload),
              contexts == null
                  ? List.of()
                  : contexts.stream().map(LookupEntries::characters).sorted().toList());
      if (!Folding.strip(input.key()).isEmpty()) {
        weights.merge(input, inputs.weight(), Math::max);
      }
    }
    List<Entry> entries = new ArrayList<>(weights.size());
    weights.forEach((input, weight) -> entries.add(input.entry(entries.size(), weight)));
    return entries;
  }

  static SearchOptions within(Set<BytesRef> contexts, SearchOptions options) {
    SearchOptions filtered = options;
    for (BytesRef context : contexts) {
      filtered = filtered.withFilter(CONTEXT, characters(context));
    }
    return filtered;
  }

  /** Returns whether an entry has one of some contexts, or none is asked for. */
  static boolean isWithin(Set<BytesRef> contexts, StoredEntry entry) {
    return contexts.isEmpty()
        || entry.tags().getOrDefault(CONTEXT, List.of()).stream()
            .anyMatch(context -> contexts.contains(bytes(context)));
  }

  static LookupResult result(Entry entry) {
    return result(entry.text(), entry.weight(), entry.fields(), entry.tags());
  }

  static LookupResult result(StoredEntry entry) {
    return result(entry.text(), entry.weight(), entry.fields(), entry.tags());
  }

  private static LookupResult result(
      String text, long weight, Map<String, String> fields, Map<String, List<String>> tags) {
    String payload = fields.get(PAYLOAD);
    List<String> contexts = tags.get(CONTEXT);
    return new LookupResult(
        fields.getOrDefault(KEY, text),
        weight,
        payload == null ? null : bytes(payload),
        contexts == null
            ? null
            : contexts.stream().map(LookupEntries::bytes).collect(Collectors.toSet()));
  }

  private static String utf8(BytesRef key) {
    try {
      return UTF_8
          .newDecoder()
          .decode(ByteBuffer.wrap(key.bytes, key.offset, key.length))
          .toString();
    } catch (CharacterCodingException e) {
      throw new IllegalArgumentException("the key " + key + " is not UTF-8", e);
    }
  }

  private static String characters(BytesRef bytes) {
    return new String(bytes.bytes, bytes.offset, bytes.length, ISO_8859_1);
  }

  private static BytesRef bytes(String characters) {
    return new BytesRef(characters.getBytes(ISO_8859_1));
  }
}
