package dev.graffe.io;

import java.io.IOException;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.index.SegmentInfo;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.IOFunction;
import org.apache.lucene.util.IOUtils;

/**
 * A kind of file that a segment has beside Lucene's own.
 *
 * <pre>
 * header     Lucene's index header
 * body
 * contents   what opening the file reads
 * long       where the contents start
 * footer     Lucene's checksum footer
 * </pre>
 *
 * @param extension how its name ends
 * @param codec the name in its header
 * @param version the version in its header
 */
public record SegmentFile(String extension, String codec, int version) {
  /** Creates the file and writes its header. */
  public IndexOutput create(SegmentWriteState state) throws IOException {
    IndexOutput out =
        state.directory.createOutput(name(state.segmentInfo, state.segmentSuffix), state.context);
    try {
      CodecUtil.writeIndexHeader(
          out, codec, version, state.segmentInfo.getId(), state.segmentSuffix);
      return out;
    } catch (IOException | RuntimeException e) {
      IOUtils.closeWhileHandlingException(out);
      throw e;
    }
  }

  /** Writes all that follows the body. */
  public static void finish(IndexOutput out, ByteBuffersDataOutput contents) throws IOException {
    long start = out.getFilePointer();
    contents.copyTo(out);
    out.writeLong(start);
    CodecUtil.writeFooter(out);
  }

  /** Opens the file, of this version or an older one, and gives a reader its contents. */
  public <T> T open(SegmentReadState state, IOFunction<IndexInput, T> reader) throws IOException {
    IndexInput file =
        state.directory.openInput(name(state.segmentInfo, state.segmentSuffix), state.context);
    try {
      CodecUtil.checkIndexHeader(
          file, codec, 1, version, state.segmentInfo.getId(), state.segmentSuffix);
      CodecUtil.retrieveChecksum(file);
      file.seek(file.length() - CodecUtil.footerLength() - Long.BYTES);
      long contents = file.readLong();
      if (contents < 0 || contents >= file.length()) {
        throw new CorruptIndexException("the contents lie outside the file", file);
      }
      file.seek(contents);
      return reader.apply(file);
    } catch (IOException | RuntimeException e) {
      IOUtils.closeWhileHandlingException(file);
      throw e;
    }
  }

  /**
   * Reads a count of things that each take a byte of a file or more, so that it can size arrays.
   */
  public static int readCount(IndexInput file) throws IOException {
    int count = file.readVInt();
    if (count < 0 || count > file.length()) {
      throw new CorruptIndexException("a count of " + count + " cannot be right", file);
    }
    return count;
  }

  private String name(SegmentInfo segment, String suffix) {
    return IndexFileNames.segmentFileName(segment.name, suffix, extension);
  }
}
