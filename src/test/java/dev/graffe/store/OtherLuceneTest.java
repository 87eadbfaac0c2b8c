package dev.graffe.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.graffe.Entry;
import dev.graffe.FuzzyIndex;
import dev.graffe.FuzzyIndexWriter;
import dev.graffe.IndexOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.document.Document;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.FilterDirectory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.Version;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Indexes whose commits are forged to be of another Lucene. `.ci/embedding` has a real one. */
class OtherLuceneTest {
  private static final int MAJOR = Version.LATEST.major;
  private static final int FORMAT_AT = 16;
  private static final int VERSION_AT = 35;

  @TempDir Path folder;

  enum Writer {
    NEXT_MAJOR(MAJOR + 1, 0, "run Graffe on Lucene " + (MAJOR + 1) + ".0.0 or later"),
    NEXT_FORMAT(MAJOR + 1, 6, "run Graffe on Lucene " + (MAJOR + 1) + ".6.0 or later"),
    LATER_MINOR(MAJOR, 99, "run Graffe on Lucene " + MAJOR + ".99.0 or later"),
    LAST_MAJOR(MAJOR - 1, 5, "add the dependency lucene-backward-codecs"),
    TOO_OLD(MAJOR - 3, 5, "upgrade it with Graffe on each major Lucene from " + (MAJOR - 2));

    final int major;
    final int minor;
    final String mend;

    Writer(int major, int minor, String mend) {
      this.major = major;
      this.minor = minor;
      this.mend = mend;
    }

    void sign(byte[] commit) {
      byte[] versions = {(byte) major, (byte) minor, 0, (byte) major};
      System.arraycopy(versions, 0, commit, VERSION_AT, versions.length);
      if (this == NEXT_FORMAT) {
        commit[FORMAT_AT]++;
      }
      renameCodec(commit);
    }
  }

  private static void renameCodec(byte[] commit) {
    String codec = Codec.getDefault().getName();
    commit[new String(commit, ISO_8859_1).indexOf(codec) + codec.length() - 1] = 'X';
  }

  @ParameterizedTest
  @EnumSource
  void everyWayInNamesTheCauseAndTheMend(Writer writer) throws IOException {
    build("giraffe");
    try (FuzzyIndex open = FuzzyIndex.open(folder)) {
      build("zebra");
      forge(writer::sign);
      Map<String, String> before = files();
      String[] words = {"written by Lucene " + writer.major, writer.mend, "or build it again"};
      assertThatIOException().isThrownBy(open::refresh).withMessageContainingAll(words);
      assertThat(open.suggest("graffe").get(0).text()).isEqualTo("giraffe");
      assertThatIOException()
          .isThrownBy(() -> FuzzyIndex.open(folder))
          .withMessageContainingAll(words)
          .withMessageNotContaining("damaged");
      assertThatIOException()
          .isThrownBy(() -> FuzzyIndexWriter.open(folder))
          .withMessageContainingAll(words);
      assertThatIOException()
          .isThrownBy(() -> FuzzyIndexWriter.upgrade(folder))
          .withMessageContainingAll(words);
      assertThat(FuzzyIndex.check(folder)).singleElement().asString().contains(words);
      assertThat(files()).isEqualTo(before);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aBuildReplacesIt(Writer writer) throws IOException {
    build("giraffe");
    forge(writer::sign);
    Files.writeString(folder.resolve("notes.txt"), "kept");
    build("zebra");
    assertHoldsOnly("zebra", "notes.txt");
  }

  @Test
  void aSegmentMayBeOlderThanItsCommit() throws IOException {
    build("giraffe");
    forge(OtherLuceneTest::renameCodec);
    assertThatIOException()
        .isThrownBy(() -> FuzzyIndex.open(folder))
        .withMessageContainingAll("lucene-backward-codecs", "ServicesResourceTransformer");
    build("zebra");
    assertHoldsOnly("zebra");
  }

  @Test
  void aBuildThatFailsAtAnyStepLeavesItWhole() throws IOException {
    build("giraffe");
    forge(Writer.NEXT_FORMAT::sign);
    Map<String, String> before = files();
    int steps = 0;
    while (!buildsWithin(steps++)) {
      assertThat(files()).containsAllEntriesOf(before);
      assertThat(FuzzyIndex.check(folder).get(0)).contains(Writer.NEXT_FORMAT.mend);
    }
    assertThat(steps).isGreaterThan(10);
    assertHoldsOnly("zebra");
  }

  @Test
  void theNextWriterClearsWhatAKilledBuildLeft() throws IOException {
    build("giraffe");
    forge(Writer.NEXT_FORMAT::sign);
    Map<String, String> old = files();
    build("zebra");
    for (Map.Entry<String, String> file : old.entrySet()) {
      Files.write(folder.resolve(file.getKey()), HexFormat.of().parseHex(file.getValue()));
    }
    try (FuzzyIndexWriter writer = FuzzyIndexWriter.open(folder)) {
      writer.commit();
    }
    assertHoldsOnly("zebra");
  }

  @ParameterizedTest
  @EnumSource
  void somebodyElsesIndexIsLeftAlone(Writer other) throws IOException {
    try (Directory directory = FSDirectory.open(folder);
        IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig())) {
      writer.addDocument(new Document());
      writer.setLiveCommitData(new TreeMap<>(Map.of("a", "graffe.format", "b", "2")).entrySet());
    }
    forge(other::sign);
    assertBuildIsRefused("a Lucene index that Graffe did not write");
  }

  @Test
  void aNewerFormatOfGraffeIsNamedFirst() throws IOException {
    build("giraffe");
    forge(
        commit -> {
          Writer.NEXT_FORMAT.sign(commit);
          String key = "graffe.format\1";
          commit[new String(commit, ISO_8859_1).indexOf(key) + key.length()] = '9';
        });
    assertBuildIsRefused("has format 9");
  }

  @Test
  void aVersionThatFailsItsChecksumIsDamage() throws IOException {
    build("giraffe");
    byte[] commit = Files.readAllBytes(folder.resolve("segments_1"));
    Writer.NEXT_FORMAT.sign(commit);
    Files.write(folder.resolve("segments_1"), commit);
    assertBuildIsRefused("is damaged");
  }

  private void assertBuildIsRefused(String words) throws IOException {
    Map<String, String> before = files();
    assertThatIOException().isThrownBy(() -> build("zebra")).withMessageContaining(words);
    assertThat(files()).isEqualTo(before);
  }

  private void assertHoldsOnly(String word, String... others) throws IOException {
    assertThat(FuzzyIndex.check(folder)).isEmpty();
    try (FuzzyIndex index = FuzzyIndex.open(folder);
        Directory directory = FSDirectory.open(folder)) {
      assertThat(index.within(word, 0)).hasSize(1);
      assertThat(index.stats().entries()).isEqualTo(1);
      List<String> own = List.copyOf(SegmentInfos.readLatestCommit(directory).files(true));
      assertThat(files().keySet())
          .containsAll(own)
          .filteredOn(file -> !own.contains(file))
          .containsExactly(others);
    }
  }

  private void build(String word) throws IOException {
    try (FuzzyIndexWriter writer = FuzzyIndexWriter.create(folder)) {
      writer.add(Entry.of(word));
      writer.commit();
    }
  }

  /** Builds in a directory that fails after some steps. */
  private boolean buildsWithin(int steps) throws IOException {
    try (Directory failing =
            new FilterDirectory(FSDirectory.open(folder)) {
              int left = steps;

              void step() throws IOException {
                if (left-- <= 0) {
                  throw new IOException("the disk is full");
                }
              }

              @Override
              public IndexOutput createOutput(String name, IOContext context) throws IOException {
                step();
                return in.createOutput(name, context);
              }

              @Override
              public void rename(String source, String target) throws IOException {
                step();
                in.rename(source, target);
              }

              @Override
              public void syncMetaData() throws IOException {
                step();
                in.syncMetaData();
              }
            };
        FuzzyIndexWriter writer = FuzzyIndexWriter.create(failing, IndexOptions.defaults())) {
      writer.add(Entry.of("zebra"));
      writer.commit();
      return true;
    } catch (IOException e) {
      assertThat(e).hasMessageContaining("the disk is full");
      return false;
    }
  }

  /** Changes the latest commit, and gives it a right checksum. */
  private void forge(Consumer<byte[]> change) throws IOException {
    try (Directory directory = FSDirectory.open(folder)) {
      String name = SegmentInfos.getLastCommitSegmentsFileName(directory);
      byte[] whole = Files.readAllBytes(folder.resolve(name));
      byte[] commit = Arrays.copyOf(whole, whole.length - CodecUtil.footerLength());
      change.accept(commit);
      directory.deleteFile(name);
      try (IndexOutput out = directory.createOutput(name, IOContext.DEFAULT)) {
        out.writeBytes(commit, commit.length);
        CodecUtil.writeFooter(out);
      }
    }
  }

  private Map<String, String> files() throws IOException {
    Map<String, String> files = new TreeMap<>();
    for (String name : FSDirectory.listAll(folder)) {
      files.put(name, HexFormat.of().formatHex(Files.readAllBytes(folder.resolve(name))));
    }
    files.remove(IndexWriter.WRITE_LOCK_NAME);
    return files;
  }
}
