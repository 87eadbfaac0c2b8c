package dev.graffe.opensearch;

import dev.graffe.ShardCandidates;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.opensearch.core.common.io.stream.StreamInput;
import org.opensearch.core.common.io.stream.StreamOutput;
import org.opensearch.core.common.io.stream.Writeable;

/**
 * What some shards know about a request's text.
 *
 * @param mapped the request's fields that their indices have
 * @param words the words that get an entry each, which are none for a whole query
 */
record Survey(Set<String> mapped, List<TypedWord> words, ShardCandidates candidates)
    implements Writeable {
  /** That of a shard whose index has none of the fields. */
  static final Survey NONE = new Survey(Set.of(), List.of(), ShardCandidates.none());

  Survey plus(Survey other) {
    Set<String> fields = new TreeSet<>(mapped);
    fields.addAll(other.mapped);
    return new Survey(
        fields,
        TypedWord.merged(Stream.concat(words.stream(), other.words.stream()).toList()),
        candidates.plus(other.candidates));
  }

  static Survey read(StreamInput in) throws IOException {
    return new Survey(
        in.readSet(StreamInput::readString),
        in.readList(TypedWord::read),
        ShardCandidates.fromBytes(in.readByteArray()));
  }

  @Override
  public void writeTo(StreamOutput out) throws IOException {
    out.writeStringCollection(mapped);
    out.writeList(words);
    out.writeByteArray(candidates.toBytes());
  }
}
