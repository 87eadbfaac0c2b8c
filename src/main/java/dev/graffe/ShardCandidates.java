package dev.graffe;

import dev.graffe.channel.LazyTables;
import dev.graffe.dictionary.Word;
import dev.graffe.field.WordCounts;
import dev.graffe.io.Bytes;
import dev.graffe.text.Folding;
import dev.graffe.text.Letters;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.lucene.util.BytesRef;

/**
 * The words of some shards that a query may have meant, with their counts. Each shard gathers its
 * own with {@link FieldSpeller#candidates}; a coordinator adds them up, in any order, and ranks
 * them as one index would. Give it the same text and options as the shards. Immutable.
 *
 * <p>A shard sends more than twice as many words as are wanted. A word that is too far down in one
 * shard lacks that shard's count, which hardly ever changes the first suggestion.
 */
public final class ShardCandidates {
  private static final LazyTables MODEL = new LazyTables(IndexOptions.defaults()::model);
  private static final ShardCandidates NONE = new ShardCandidates(WordCounts.NONE);

  final WordCounts words;

  ShardCandidates(WordCounts words) {
    this.words = words;
  }

  /** Returns the candidates of no shard. */
  public static ShardCandidates none() {
    return NONE;
  }

  /** Returns the sum of these and those of other shards. */
  public ShardCandidates plus(ShardCandidates other) {
    return new ShardCandidates(words.plus(other.words));
  }

  /**
   * Returns how many live documents have a typed word or a candidate, in any case and with any
   * accents. A stop word has a made-up count above 0.
   */
  public long count(String word) {
    return words.find(Letters.of(Folding.key(word))).stream().mapToLong(Word::count).sum();
  }

  /** Does what {@link FieldSpeller#suggest} does, for one of the typed words. */
  public List<Suggestion> suggest(String word, SearchOptions options) {
    try {
      return new WordQueries(words, options, MODEL).suggest(word);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Does what {@link FieldSpeller#correct} does, for the text that these were gathered for. The
   * background is that of the options, and corrections always follow the typed capitals.
   */
  public Correction correct(String text, SearchOptions options) {
    try {
      return new WordQueries(words, options, MODEL).correct(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns them as bytes for the way to the coordinator, which later releases read too. */
  public byte[] toBytes() {
    try {
      return BytesRef.deepCopyOf(new Bytes().encode(words::write)).bytes;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Reads what {@link #toBytes} returned.
   *
   * @throws IllegalArgumentException if the bytes are something else, or of a newer release
   */
  public static ShardCandidates fromBytes(byte[] bytes) {
    try {
      return new ShardCandidates(WordCounts.read(Bytes.input(new BytesRef(bytes))));
    } catch (IOException | IndexOutOfBoundsException e) {
      throw new IllegalArgumentException(
          "a shard's candidates cannot be read: " + e.getMessage(), e);
    }
  }
}
