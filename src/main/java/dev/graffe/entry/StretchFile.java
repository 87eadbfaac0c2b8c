package dev.graffe.entry;

import dev.graffe.io.Bytes;
import dev.graffe.io.SegmentFile;
import dev.graffe.trie.PrefixFilter;
import dev.graffe.trie.Trie;
import java.io.Closeable;
import java.io.IOException;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.RandomAccessInput;

/**
 * The {@link SegmentFile} of a segment's {@link Stretches}.
 *
 * <pre>
 * body       the starts, the shapes, the trie, its {@link PrefixFilter}
 * contents   byte width of a start; vlong where the starts and the shapes begin; long root; vlong
 *            where the filter begins; vint its bytes
 * </pre>
 */
public final class StretchFile implements Closeable {
  static final SegmentFile KIND = new SegmentFile("stretches", "GraffeStretches", 1);

  private final IndexInput file;
  private final int width;
  private final long starts;
  private final long shapes;
  private final long root;
  private final long filter;
  private final int filterBytes;

  private StretchFile(IndexInput file) throws IOException {
    this.file = file;
    this.width = file.readByte();
    this.starts = file.readVLong();
    this.shapes = file.readVLong();
    this.root = file.readLong();
    this.filter = file.readVLong();
    this.filterBytes = file.readVInt();
    if (width < 1 || width >= Long.BYTES) {
      throw new CorruptIndexException("a start cannot have " + width + " bytes", file);
    }
  }

  static StretchFile open(SegmentReadState state) throws IOException {
    return KIND.open(state, StretchFile::new);
  }

  /** Returns one thread's view. */
  public Stretches stretches() throws IOException {
    IndexInput own = file.clone();
    RandomAccessInput in = Bytes.random(own);
    Trie trie = new Trie(in, root, new PrefixFilter(in, filter, filterBytes));
    return new Stretches(own, trie, starts, shapes, width);
  }

  void checkIntegrity() throws IOException {
    CodecUtil.checksumEntireFile(file);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
