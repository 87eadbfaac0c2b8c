package dev.graffe.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.StringHelper;
import org.apache.lucene.util.Version;
import org.jspecify.annotations.Nullable;

/**
 * The two ends of a {@code segments_N} file, which tell who wrote an index that this Lucene cannot
 * read. What lies between them changes with Lucene's version, and is passed over.
 *
 * <pre>
 * header   magic, "segments", format, id, generation
 * vint     major, minor and bugfix of the Lucene that wrote it
 * vint     major of the Lucene that created the index
 * ...      the segments
 * map      the user data: a count, then keys and values
 * footer   with a checksum
 * </pre>
 *
 * @param writtenBy the Lucene that made the commit
 * @param createdMajor the major version of the Lucene that created the index
 * @param userData what Graffe stored with the commit
 */
record CommitFile(Version writtenBy, int createdMajor, Map<String, String> userData) {
  private static final byte[] FORMAT_KEY = "graffe.format".getBytes(StandardCharsets.UTF_8);

  /**
   * Returns null if the file is whole, and not Graffe's.
   *
   * @throws IOException if it is damaged
   */
  static @Nullable CommitFile read(Directory directory, String name) throws IOException {
    byte[] bytes;
    try (IndexInput in = directory.openInput(name, IOContext.READONCE)) {
      CodecUtil.checksumEntireFile(in);
      bytes = new byte[Math.toIntExact(in.length() - CodecUtil.footerLength())];
      in.seek(0);
      in.readBytes(bytes, 0, bytes.length);
    }
    for (int start = 0; start < bytes.length; start++) {
      if (isUserData(bytes, start)) {
        ByteArrayDataInput in = new ByteArrayDataInput(bytes);
        in.skipBytes(CodecUtil.headerLength("segments") + StringHelper.ID_LENGTH);
        in.skipBytes(Byte.toUnsignedInt(in.readByte()));
        Version writtenBy = Version.fromBits(in.readVInt(), in.readVInt(), in.readVInt());
        int createdMajor = in.readVInt();
        in.setPosition(start);
        return new CommitFile(writtenBy, createdMajor, in.readMapOfStrings());
      }
    }
    return null;
  }

  /** Returns whether the bytes from a place to the end are one map, with Graffe's format in it. */
  private static boolean isUserData(byte[] bytes, int start) {
    ByteArrayDataInput in = new ByteArrayDataInput(bytes);
    in.setPosition(start);
    boolean hasFormat = false;
    for (long strings = 2L * count(in); strings > 0; strings--) {
      int length = count(in);
      if (length < 0) {
        return false;
      }
      int at = in.getPosition();
      boolean isKey = strings % 2 == 0;
      hasFormat |= isKey && Arrays.equals(bytes, at, at + length, FORMAT_KEY, 0, FORMAT_KEY.length);
      in.skipBytes(length);
    }
    return hasFormat && in.eof();
  }

  /** Reads a vint, or returns -1 if there is none or it exceeds the bytes that follow. */
  private static int count(ByteArrayDataInput in) {
    long count = 0;
    for (int shift = 0; shift < Integer.SIZE && !in.eof(); shift += 7) {
      byte next = in.readByte();
      count |= (next & 0x7FL) << shift;
      if (next >= 0) {
        return count <= in.length() - in.getPosition() ? (int) count : -1;
      }
    }
    return -1;
  }
}
