package dev.graffe.store;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.lucene.index.IndexFormatTooNewException;
import org.apache.lucene.index.IndexFormatTooOldException;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FilterDirectory;
import org.apache.lucene.store.Lock;
import org.apache.lucene.util.IOUtils;

/**
 * Lets a writer replace a Graffe index that another version of Lucene wrote. Lucene's writer reads
 * every commit in its folder, even to create an index, and fails on one that it does not know.
 *
 * <p>So the old files are shown as pending deletions: the writer does not read them, and numbers
 * its own files after them. They are deleted once the new commit is durable.
 */
public final class ReplacingDirectory extends FilterDirectory {
  private final boolean creates;
  private volatile List<String> replaced = List.of();
  private volatile boolean committed;

  /** Wraps the directory of a writer that creates an index, or that only changes one. */
  public ReplacingDirectory(Directory directory, boolean creates) {
    super(directory);
    this.creates = creates;
  }

  /** Looks at the folder only under the lock, when no other writer can change it. */
  @Override
  public Lock obtainLock(String name) throws IOException {
    Lock lock = in.obtainLock(name);
    try {
      setAside();
      return lock;
    } catch (IOException | RuntimeException e) {
      IOUtils.closeWhileHandlingException(lock);
      throw e;
    }
  }

  private void setAside() throws IOException {
    String[] files = in.listAll();
    String latest = SegmentInfos.getLastCommitSegmentsFileName(files);
    for (String file : files) {
      if (IndexFolder.isCommit(file) && !file.equals(latest) && isOfAnotherLucene(file)) {
        // A build was killed between its commit and its deletions.
        in.deleteFile(file);
      }
    }
    if (creates && latest != null && isOfAnotherLucene(latest)) {
      replaced = Arrays.stream(in.listAll()).filter(IndexFolder::hasLuceneName).toList();
    }
  }

  private boolean isOfAnotherLucene(String commit) throws IOException {
    try {
      SegmentInfos.readCommit(in, commit);
      return false;
    } catch (IndexFormatTooNewException | IndexFormatTooOldException | IllegalArgumentException e) {
      return CommitFile.read(in, commit) != null;
    }
  }

  @Override
  public String[] listAll() throws IOException {
    List<String> hidden = replaced;
    return Arrays.stream(in.listAll())
        .filter(file -> !hidden.contains(file))
        .toArray(String[]::new);
  }

  @Override
  public Set<String> getPendingDeletions() throws IOException {
    Set<String> pending = new HashSet<>(in.getPendingDeletions());
    pending.addAll(replaced);
    return pending;
  }

  @Override
  public void rename(String source, String target) throws IOException {
    in.rename(source, target);
    committed = IndexFolder.isCommit(target);
  }

  /** A commit ends with a rename and this call. If this fails, Lucene takes the commit back. */
  @Override
  public void syncMetaData() throws IOException {
    boolean endsCommit = committed;
    committed = false;
    in.syncMetaData();
    if (endsCommit) {
      deleteReplaced();
    }
  }

  private void deleteReplaced() {
    try {
      // First the commits, so that none is ever left without its files.
      IOUtils.deleteFiles(in, replaced.stream().filter(IndexFolder::isCommit).toList());
      IOUtils.deleteFiles(
          in, replaced.stream().filter(file -> !IndexFolder.isCommit(file)).toList());
      replaced = List.of();
    } catch (IOException e) {
      System.getLogger(ReplacingDirectory.class.getName())
          .log(System.Logger.Level.DEBUG, "a replaced index stays until the next writer", e);
    }
  }
}
