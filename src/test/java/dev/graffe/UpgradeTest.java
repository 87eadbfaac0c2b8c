package dev.graffe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.graffe.build.ConvertedCopies;
import dev.graffe.store.Manifest;
import dev.graffe.store.Snapshot;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.FilterDirectory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.Version;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Format 1 becomes the current format with nothing lost, whatever stops the conversion. */
class UpgradeTest {
  @TempDir Path root;

  private static int format(Directory directory) throws IOException {
    try (FuzzyIndex index = FuzzyIndex.open(directory)) {
      return index.stats().format();
    }
  }

  @Test
  void upgradesInPlaceWhileAReaderGoesOn() throws Exception {
    try (Directory directory = FormatFixture.load("format-1", FSDirectory.open(root));
        FuzzyIndex index = FuzzyIndex.open(root)) {
      assertThat(index.stats().format()).isEqualTo(1);
      assertThat(index.refresh()).isFalse();
      SearchResults before =
          index.search("new yrok city", SearchOptions.defaults().withFacet("country"));
      assertThat(before.facets()).isEqualTo(Map.of("country", Map.of("US", 1L)));
      assertThat(FuzzyIndexWriter.hasOlderFormat(root)).isTrue();
      assertThat(FuzzyIndexWriter.upgrade(root)).isTrue();
      assertThat(FuzzyIndexWriter.hasOlderFormat(root)).isFalse();
      assertThat(FuzzyIndexWriter.upgrade(root)).isFalse();
      assertThat(index.refresh()).isTrue();
      assertThat(index.stats().format()).isEqualTo(2);
      assertThat(index.search("new yrok city", SearchOptions.defaults().withFacet("country")))
          .isEqualTo(before);
      assertThat(index.options().model().toText()).isEqualTo(FormatFixture.MODEL.toText());
      assertThat(Workload.contents(directory)).isEqualTo(Workload.contents(FormatFixture.write()));
    }
  }

  @Test
  void convertsKeysThatAreFoldedDifferentlyNow() throws Exception {
    Directory directory = FormatFixture.load("format-1-scripts", new ByteBuffersDirectory());
    try (FuzzyIndexWriter writer = FuzzyIndexWriter.open(directory)) {
      writer.add(Entry.of("zovix", 5));
      writer.remove("맛집");
      assertThat(writer.commit()).isEqualTo(new Changes(0, 1, 0, 1, 0, 0));
    }
    try (FuzzyIndex index = FuzzyIndex.open(directory)) {
      List<WordPair> pairs = new ArrayList<>();
      index.forEachPair(pairs::add);
      assertThat(pairs)
          .containsExactlyInAnyOrder(
              new WordPair("서울", "맛집", 7, 0), new WordPair("たわー", "zovix", 5, 0));
      assertThat(index.complete("서우").get(0).text()).isEqualTo("서울");
      assertThat(index.complete("zov").get(0).entry()).isEqualTo(Entry.of("ZOVIX", 17));
      assertThat(index.tags()).containsExactly("kind");
      assertThat(index.stats().format()).isEqualTo(2);
    }
  }

  @Test
  void opensWithoutWritingAndKeepsOneCopyInTheCache() throws Exception {
    FSDirectory folder = FormatFixture.load("format-1", FSDirectory.open(root.resolve("index")));
    String[] files = folder.listAll();
    ConvertedCopies copies = new ConvertedCopies(root.resolve("cache"));
    String first;
    Path copy;
    try (Snapshot snapshot = copies.open(folder)) {
      first =
          snapshot.reader().getIndexCommit().getSegmentsFileName() + snapshot.reader().getVersion();
      copy = ((FSDirectory) snapshot.reader().directory()).getDirectory();
    }
    assertThat(copy).startsWith(root.resolve("cache"));
    try (Snapshot snapshot = copies.open(folder)) {
      assertThat(
              snapshot.reader().getIndexCommit().getSegmentsFileName()
                  + snapshot.reader().getVersion())
          .isEqualTo(first);
    }
    Files.writeString(copy.resolve("segments_1"), "damaged");
    try (Snapshot snapshot = copies.open(folder)) {
      assertThat(snapshot.manifest().entries().count()).isEqualTo(23);
    }
    assertThat(folder.listAll()).isEqualTo(files);
    copies.evict(folder);
    assertThat(copy).doesNotExist();
  }

  @Test
  void makesATemporaryCopyWhereThereIsNoCache() throws Exception {
    Directory folder = FormatFixture.load("format-1", FSDirectory.open(root.resolve("index")));
    Path copy;
    try (Snapshot snapshot =
        new ConvertedCopies(Files.writeString(root.resolve("file"), "")).open(folder)) {
      copy = ((FSDirectory) snapshot.reader().directory()).getDirectory();
      assertThat(snapshot.manifest().entries().count()).isEqualTo(23);
    }
    assertThat(copy).doesNotExist();
  }

  @Test
  void aWriterThatCommitsNothingLeavesFormatOne() throws Exception {
    Directory directory = FormatFixture.load();
    FuzzyIndexWriter.open(directory).close();
    assertThat(format(directory)).isEqualTo(1);
    assertThat(FuzzyIndex.check(directory)).isEmpty();
  }

  /** Copies the folder at each of an upgrade's steps, which is what a kill there would leave. */
  @Test
  void aKillAtAnyStepLeavesAWholeIndex() throws Exception {
    List<String> expected = Workload.contents(FormatFixture.load());
    List<Path> remains = new ArrayList<>();
    Path live = root.resolve("live");
    FuzzyIndexWriter.upgrade(
        new FilterDirectory(FormatFixture.load("format-1", FSDirectory.open(live))) {
          private int steps;

          @Override
          public IndexOutput createOutput(String name, IOContext context) throws IOException {
            IndexOutput out = in.createOutput(name, context);
            keep(name.startsWith("pending"));
            return out;
          }

          @Override
          public void deleteFile(String name) throws IOException {
            in.deleteFile(name);
            keep(name.startsWith("segments"));
          }

          private void keep(boolean always) throws IOException {
            if (always || steps++ % 8 == 0) {
              remains.add(Files.createDirectory(root.resolve("step" + remains.size())));
              for (String file : in.listAll()) {
                Files.copy(live.resolve(file), remains.get(remains.size() - 1).resolve(file));
              }
            }
          }
        });
    Set<Integer> formats = new HashSet<>();
    for (Path folder : remains) {
      try (Directory directory = FSDirectory.open(folder)) {
        assertThat(Workload.contents(directory)).isEqualTo(expected);
        formats.add(format(directory));
        FuzzyIndexWriter.upgrade(directory);
        assertThat(format(directory)).isEqualTo(2);
        assertThat(Workload.contents(directory)).isEqualTo(expected);
      }
    }
    assertThat(formats).containsExactlyInAnyOrder(1, 2);
  }

  @Test
  void refusesToConvertDamage() throws Exception {
    FormatFixture.load("format-1-scripts", FSDirectory.open(root)).close();
    try (Stream<Path> files = Files.list(root)) {
      Path values =
          files.filter(file -> file.toString().endsWith(".dvd")).findFirst().orElseThrow();
      Files.writeString(
          values,
          Files.readString(values, StandardCharsets.ISO_8859_1).replace("ZOVIX", "ZOVIY"),
          StandardCharsets.ISO_8859_1);
    }
    assertThatIOException()
        .isThrownBy(() -> FuzzyIndexWriter.upgrade(root))
        .withMessageContaining("damaged");
    assertThatIOException()
        .isThrownBy(() -> FuzzyIndex.open(root))
        .withMessageContaining("damaged");
  }

  @Test
  void updatesAnIndexThatAnOlderLuceneCreated() throws IOException {
    Directory directory = new ByteBuffersDirectory();
    IndexWriterConfig older =
        new IndexWriterConfig().setIndexCreatedVersionMajor(Version.LATEST.major - 1);
    try (IndexWriter lucene = new IndexWriter(directory, older)) {
      lucene.setLiveCommitData(
          Manifest.empty(IndexOptions.defaults().settings()).toCommitData().entrySet());
    }
    try (FuzzyIndexWriter writer = FuzzyIndexWriter.open(directory)) {
      writer.add(Entry.of("giraffe"));
      writer.commit();
    }
    assertThat(Indexes.texts(FuzzyIndex.open(directory).suggest("graffe")))
        .containsExactly("giraffe");
  }
}
