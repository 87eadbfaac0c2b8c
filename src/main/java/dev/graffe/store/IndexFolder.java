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
import org.apache.lucene.util.Version;

/** Tells what a folder holds, and says so plainly when it is not an index that can be used. */
public final class IndexFolder {
  private static final Pattern COMMIT = Pattern.compile("segments_[0-9a-z]+");

  /** Lucene has no type of exception for this. */
  private static final Pattern MISSING_FORMAT =
      Pattern.compile("Could not load codec|An SPI class of type");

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
    FormatRegistry.complete();
    try {
      return step.get();
    } catch (IndexFormatTooNewException | IndexFormatTooOldException | IllegalArgumentException e) {
      throw unreadable(directory, e);
    } catch (CorruptIndexException
        | EOFException
        | NoSuchFileException
        | FileNotFoundException
        | IndexOutOfBoundsException
        | NegativeArraySizeException e) {
      throw damaged(directory, e);
    }
  }

  /** A Graffe index that is whole as far as can be told, but that this Lucene cannot read. */
  private static final class OtherLuceneException extends IOException {
    private static final long serialVersionUID = 1;

    OtherLuceneException(Directory directory, String fault, String mend, Exception cause) {
      super(
          "the index in %s %s: %s, or build it again".formatted(name(directory), fault, mend),
          cause);
    }
  }

  private static String writtenBy(Object version) {
    return "was written by Lucene " + version + ", and this is Lucene " + Version.LATEST;
  }

  /** Lucene's complaints about versions and formats also come from damage; the commit tells. */
  private static IOException unreadable(Directory directory, Exception e) throws IOException {
    CommitFile commit;
    try {
      String latest = SegmentInfos.getLastCommitSegmentsFileName(directory);
      if (latest == null) {
        return damaged(directory, e);
      }
      commit = CommitFile.read(directory, latest);
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException notWhole) {
      e.addSuppressed(notWhole);
      return damaged(directory, e);
    }
    if (commit == null) {
      return new IOException(
          name(directory) + " holds a Lucene index that Graffe did not write", e);
    }
    // This refuses a newer format, for which another Lucene would be no mend.
    Manifest.fromCommitData(commit.userData(), name(directory));
    Version writer = commit.writtenBy();
    if (!Version.LATEST.onOrAfter(writer)) {
      String mend = "run Graffe on Lucene " + writer + " or later";
      return new OtherLuceneException(directory, writtenBy(writer), mend, e);
    }
    int created = commit.createdMajor();
    if (created < Version.MIN_SUPPORTED_MAJOR) {
      String mend = "upgrade it with Graffe on each major Lucene from " + (created + 1) + " on";
      return new OtherLuceneException(directory, writtenBy(created), mend, e);
    }
    if (!MISSING_FORMAT.matcher(firstLine(e)).find()) {
      return damaged(directory, e);
    }
    if (!writer.equals(Version.LATEST)) {
      return new OtherLuceneException(
          directory, writtenBy(writer), "add the dependency lucene-backward-codecs", e);
    }
    return new OtherLuceneException(
        directory,
        "needs a format that Lucene does not find (" + firstLine(e) + ")",
        "add lucene-backward-codecs or the jar that has it; or, " + FormatRegistry.MEND,
        e);
  }

  private static IOException damaged(Directory directory, Exception e) {
    return new IOException(
        "the index in %s is damaged: delete it and build it again (%s)"
            .formatted(name(directory), firstLine(e)),
        e);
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
    FormatRegistry.complete();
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
      try {
        manifest(directory);
      } catch (OtherLuceneException replaceable) {
        // It is Graffe's, and a ReplacingDirectory keeps it from the writer.
      }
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
      if (isCommit(file)) {
        return true;
      }
    }
    return false;
  }

  static boolean isCommit(String file) {
    return COMMIT.matcher(file).matches();
  }

  static boolean hasLuceneName(String file) {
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
