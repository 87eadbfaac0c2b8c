package dev.graffe.io;

import java.io.Closeable;
import java.io.IOException;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/** A file that is written once, then read any number of times, and deleted on closing. */
public final class TempFile implements Closeable {
  private final Directory directory;
  private final IndexOutput out;
  private @Nullable IndexInput in;
  private boolean written;

  /** Creates a file whose name tells a later writer to sweep it up. */
  public TempFile(Directory directory) throws IOException {
    this.directory = directory;
    this.out = directory.createTempOutput(SpillingTable.FILE_PREFIX, "temp", IOContext.DEFAULT);
  }

  /** Returns where to write. */
  public IndexOutput out() {
    return out;
  }

  /** Ends the writing, and returns one thread's reader of all that was written. */
  public synchronized IndexInput in() throws IOException {
    if (in == null) {
      CodecUtil.writeFooter(out);
      written = true;
      out.close();
      in = directory.openInput(out.getName(), IOContext.DEFAULT);
      CodecUtil.checksumEntireFile(in);
    }
    return in.slice("written", 0, in.length() - CodecUtil.footerLength());
  }

  @Override
  public synchronized void close() {
    IOUtils.closeWhileHandlingException(written ? null : out, in);
    IOUtils.deleteFilesIgnoringExceptions(directory, out.getName());
  }
}
