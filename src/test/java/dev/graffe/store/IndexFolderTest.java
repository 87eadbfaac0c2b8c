package dev.graffe.store;

import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatNoException;

import java.io.IOException;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexOutput;
import org.junit.jupiter.api.Test;

class IndexFolderTest {
  private final Directory directory = new ByteBuffersDirectory();

  @Test
  void aFileWithATornHeaderIsKnownByItsFooter() throws IOException {
    directory.createOutput(IndexWriter.WRITE_LOCK_NAME, IOContext.DEFAULT).close();
    try (IndexOutput torn = directory.createOutput("_1.dvd", IOContext.DEFAULT)) {
      torn.writeByte((byte) (CodecUtil.CODEC_MAGIC >> 24));
      CodecUtil.writeFooter(torn);
    }
    assertThatNoException().isThrownBy(() -> IndexFolder.requireWritable(directory));
    try (IndexOutput notes = directory.createOutput("_notes.txt", IOContext.DEFAULT)) {
      notes.writeString("longer than a footer, and not Lucene's");
    }
    assertThatIOException()
        .isThrownBy(() -> IndexFolder.requireWritable(directory))
        .withMessageContaining("_notes.txt");
  }
}
