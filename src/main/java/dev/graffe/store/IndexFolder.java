package dev.graffe.store;

import dev.graffe.io.SpillingTable;
import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.index.IndexFormatTooNewException;
import org.apache.lucene.index.IndexFormatTooOldException;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.FilterDirectory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.util.IOSupplier;

/** Tells what a folder holds, and says so plainly when it is not an index that can be used. */
public final class IndexFolder {
  private static final Pattern COMMIT = Pattern.compile("segments_[0-9a-z]+");

  private IndexFolder() {}

  /** Opens a folder that must exist, without creating anything. */
  public static Directory existing(Path path) throws IOException {
    if (!Files.exists(path)) {
      throw new IOException("there is no index at " + path + ": the folder does not exist");
    }
    return orNew(path);
  }

  /** Opens a folder, creating it if need be. */
  public static Directory orNew(Path path) throws IOException {
    if (Files.exists(path) && !Files.isDirectory(path)) {
      throw new IOException(path + " is a file, and an index is a folder");
    }
    FSDirectory directory = FSDirectory.open(path);
    if (directory instanceof MMapDirectory mapped) {
      // Files of one segment name are unmapped together, and every build has a segment _0.
      mapped.setGroupingFunction(MMapDirectory.NO_GROUPING);
    }
    return directory;
  }

  /** Returns how messages name a directory. */
  public static String name(Directory directory) {
    return FilterDirectory.unwrap(directory) instanceof FSDirectory folder
        ? folder.getDirectory().toString()
        : "the given directory";
  }

  /** Returns the manifest of the latest commit. */
  public static Manifest manifest(Directory directory) throws IOException {
    return Manifest.fromCommitData(latestCommit(directory).getUserData(), name(directory));
  }

  static void requireCommit(Directory directory) throws IOException {
    if (!hasCommit(directory)) {
      throw new IOException("there is no index in " + name(directory));
    }
  }

  static SegmentInfos latestCommit(Directory directory) throws IOException {
    requireCommit(directory);
    return reading(directory, () -> SegmentInfos.readLatestCommit(directory));
  }

  /** Runs a step that reads an index, and puts Lucene's complaints into a user's words. */
  public static <T> T reading(Directory directory, IOSupplier<T> step) throws IOException {
    try {
      return step.get();
    } catch (IndexFormatTooNewException | IllegalArgumentException e) {
      requireCodec(directory, e);
      throw new IOException(
          "the index in %s is damaged, or needs a newer Graffe or Lucene (%s)"
              .formatted(name(directory), firstLine(e)),
          e);
    } catch (CorruptIndexException
        | IndexFormatTooOldException
        | EOFException
        | NoSuchFileException
        | FileNotFoundException
        | IndexOutOfBoundsException
        | NegativeArraySizeException e) {
      requireCodec(directory, e);
      throw new IOException(
          "the index in %s is damaged: delete it and build it again (%s)"
              .formatted(name(directory), firstLine(e)),
          e);
    }
  }

  /** Lucene reports a missing codec by several types of exception, with the same words in each. */
  private static void requireCodec(Directory directory, Exception e) throws IOException {
    if (!(e instanceof CorruptIndexException) && firstLine(e).contains("Could not load codec")) {
      throw new IOException(
          ("the index in %s was written by another Lucene: add lucene-backward-codecs if that was"
                  + " older, or else use a newer Lucene (%s)")
              .formatted(name(directory), firstLine(e)),
          e);
    }
  }

  private static String firstLine(Exception e) {
    return String.valueOf(e.getMessage()).lines().findFirst().orElse("");
  }

  /**
   * Refuses a folder that holds something else than a Graffe index or the remains of a build that
   * was killed. Beside an index, other files may stay, unless Lucene would take them for its own
   * and delete them.
   */
  public static void requireWritable(Directory directory) throws IOException {
    List<String> files = List.of(directory.listAll());
    boolean hasIndex = hasCommit(directory);
    boolean hadWriter = files.contains(IndexWriter.WRITE_LOCK_NAME);
    for (String file : files) {
      boolean harmless =
          hasLuceneName(file)
              ? (hasIndex || hadWriter) && isWrittenByLucene(directory, file)
              : hasIndex
                  || file.equals(IndexWriter.WRITE_LOCK_NAME)
                  || file.startsWith(SpillingTable.FILE_PREFIX);
      if (!harmless) {
        throw new IOException(
            "%s holds something that is not part of an index (%s): choose an empty or new folder"
                .formatted(name(directory), file));
      }
    }
    if (hasIndex) {
      manifest(directory);
    }
  }

  /** Deletes the runs that a killed writer spilled. The caller holds the write lock. */
  public static void sweep(Directory directory) throws IOException {
    for (String file : directory.listAll()) {
      if (file.startsWith(SpillingTable.FILE_PREFIX)) {
        directory.deleteFile(file);
      }
    }
  }

  private static boolean hasCommit(Directory directory) throws IOException {
    for (String file : directory.listAll()) {
      if (COMMIT.matcher(file).matches()) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasLuceneName(String file) {
    return file.startsWith(IndexFileNames.SEGMENTS)
        || file.startsWith(IndexFileNames.PENDING_SEGMENTS)
        || IndexFileNames.CODEC_FILE_PATTERN.matcher(file).matches();
  }

  /** A crash can leave one of Lucene's files empty or zeroed, and an I/O error only a footer. */
  private static boolean isWrittenByLucene(Directory directory, String file) throws IOException {
    try (IndexInput in = directory.openInput(file, IOContext.READONCE)) {
      int magic = in.length() < Integer.BYTES ? 0 : CodecUtil.readBEInt(in);
      return magic == CodecUtil.CODEC_MAGIC || magic == 0 || hasFooter(in);
    } catch (NoSuchFileException | FileNotFoundException deletedByAnotherWriter) {
      return true;
    }
  }

  private static boolean hasFooter(IndexInput in) throws IOException {
    if (in.length() < CodecUtil.footerLength()) {
      return false;
    }
    in.seek(in.length() - CodecUtil.footerLength());
    return CodecUtil.readBEInt(in) == CodecUtil.FOOTER_MAGIC;
  }
}
