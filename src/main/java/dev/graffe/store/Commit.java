package dev.graffe.store;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.HexFormat;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.SegmentCommitInfo;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.index.StandardDirectoryReader;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.Version;

/**
 * One commit of an index as it is stored.
 *
 * @param directory where it is
 * @param id what tells it from every other commit, of any index
 * @param format the version of its format
 * @param current whether it has this release's format and was written by this version of Lucene
 * @param segments how many segments it has
 * @param bytes the size of its files
 */
public record Commit(
    Directory directory, String id, int format, boolean current, int segments, long bytes) {
  /** Measures at opening, since a later commit deletes the files even while they are open. */
  static Commit of(DirectoryReader reader, Manifest manifest, boolean appendable)
      throws IOException {
    SegmentInfos segments = ((StandardDirectoryReader) reader).getSegmentInfos();
    long bytes = 0;
    for (SegmentCommitInfo segment : segments) {
      try {
        bytes += segment.sizeInBytes();
      } catch (NoSuchFileException | FileNotFoundException alreadyReplaced) {
        // The segment is still readable, and no longer takes a place in the folder.
      }
    }
    boolean current =
        appendable
            && (segments.size() == 0
                || segments.getMinSegmentLuceneVersion().onOrAfter(Version.LATEST));
    return new Commit(
        reader.directory(), id(segments), manifest.format(), current, segments.size(), bytes);
  }

  private static String id(SegmentInfos segments) {
    return HexFormat.of().formatHex(segments.getId());
  }

  /**
   * Returns whether it is still the latest commit, even if the folder was swapped for another.
   *
   * @throws CorruptIndexException if it is, and a file has been cut short. Java reports a read past
   *     the end of a mapped file late or never.
   */
  public boolean isLatest() throws IOException {
    SegmentInfos latest = IndexFolder.latestCommit(directory);
    if (!id.equals(id(latest))) {
      return false;
    }
    long now = 0;
    try {
      for (SegmentCommitInfo segment : latest) {
        now += segment.sizeInBytes();
      }
    } catch (NoSuchFileException | FileNotFoundException beingReplaced) {
      return true;
    }
    if (now < bytes) {
      throw new CorruptIndexException("a file has been cut short", IndexFolder.name(directory));
    }
    return true;
  }
}
