package dev.graffe;

import static dev.graffe.Indexes.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graffe.model.ErrorModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FuzzyIndexWriterTest {
  @TempDir Path folder;

  private void build(String... rows) throws IOException {
    try (FuzzyIndexWriter writer = FuzzyIndexWriter.create(folder)) {
      for (Entry entry : Indexes.entries(rows)) {
        writer.add(entry);
      }
      writer.commit();
    }
  }

  private List<String> near(String word) throws IOException {
    try (FuzzyIndex index = FuzzyIndex.open(folder)) {
      return texts(index.within(word, 1));
    }
  }

  private void commitByLucene(Map<String, String> data) throws IOException {
    try (Directory directory = FSDirectory.open(folder);
        IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig())) {
      writer.setLiveCommitData(data.entrySet());
    }
  }

  @Test
  void replacesTheEarlierIndexOnlyAtTheCommit() throws IOException {
    build("cat");
    try (FuzzyIndexWriter writer = FuzzyIndexWriter.create(folder)) {
      writer.add(Entry.of("car"));
    }
    assertThat(near("caz")).containsExactly("cat");
    build("can");
    assertThat(near("caz")).containsExactly("can");
  }

  @ParameterizedTest
  @ValueSource(strings = {"notes.txt", "_config.yml", "segments.csv"})
  void neverClearsAFolderThatHoldsSomethingElse(String file) throws IOException {
    Files.writeString(folder.resolve(file), "precious");
    assertThatThrownBy(() -> build("cat")).hasMessageContaining(file);
    assertThat(folder.toFile().list()).containsExactly(file);
  }

  @Test
  void keepsOtherFilesBesideAnIndex() throws IOException {
    build("cat");
    Files.writeString(folder.resolve("notes.txt"), "precious");
    build("can");
    Files.writeString(folder.resolve("_config.yml"), "precious");
    assertThatThrownBy(() -> build("car")).hasMessageContaining("_config.yml");
    assertThat(folder.toFile().list()).contains("notes.txt", "_config.yml");
  }

  @Test
  void namesAMissingIndexAndCreatesNothing() {
    Path absent = folder.resolve("absent");
    assertThatThrownBy(() -> FuzzyIndex.open(absent)).hasMessageContaining("does not exist");
    assertThatThrownBy(() -> FuzzyIndex.open(folder)).hasMessageContaining("there is no index");
    assertThatThrownBy(() -> FuzzyIndexWriter.open(folder)).hasMessageContaining("no index");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void refusesAForeignIndex() throws IOException {
    commitByLucene(Map.of());
    assertThatThrownBy(() -> FuzzyIndex.open(folder)).hasMessageContaining("did not write");
    assertThatThrownBy(() -> build("cat")).hasMessageContaining("did not write");
  }

  @Test
  void refusesANewerIndex() throws IOException {
    commitByLucene(Map.of("graffe.format", "3"));
    assertThatThrownBy(() -> FuzzyIndex.open(folder)).hasMessageContaining("has format 3");
  }

  @Test
  void refusesASecondWriter() throws IOException {
    try (FuzzyIndexWriter first = FuzzyIndexWriter.create(folder)) {
      assertThatThrownBy(() -> build("cat")).hasMessageContaining("another writer");
      first.add(Entry.of("car"));
      first.commit();
    }
    assertThat(near("caz")).containsExactly("car");
  }

  @Test
  void remembersItsModel() throws IOException {
    IndexOptions options = IndexOptions.defaults().withModel(ErrorModel.uniform(0.25));
    try (FuzzyIndexWriter writer = FuzzyIndexWriter.create(folder, options)) {
      writer.add(Entry.of("cat"));
      writer.commit();
    }
    try (FuzzyIndex index = FuzzyIndex.open(folder)) {
      assertThat(index.suggest("caz").get(0).score()).isEqualTo(Math.log(0.25));
    }
  }

  @Test
  void changesEntriesAndTheirWordsInPlace() throws IOException {
    build("red cat:5", "big cat:2", "car:1");
    try (FuzzyIndex index = FuzzyIndex.open(folder);
        FuzzyIndexWriter writer = FuzzyIndexWriter.open(folder)) {
      writer.remove("RED CAT");
      writer.remove("nothing");
      writer.reweight("car", 9);
      writer.add(Entry.of("cab", 1).withId("7"));
      writer.add(Entry.of("can", 4).withId("7"));
      writer.add(Entry.of("Big Cat", 1));
      assertThat(index.refresh()).isFalse();
      assertThat(writer.commit()).isEqualTo(new Changes(1, 1, 1, 1, 1, 1));
      assertThat(texts(index.within("red", 0))).containsExactly("red");
      assertThat(index.refresh()).isTrue();
      assertThat(index.within("red", 0)).isEmpty();
      assertThat(index.within("caz", 1))
          .extracting(word -> word.text() + word.weight())
          .containsExactlyInAnyOrder("car9", "can4", "cat3");
    }
  }

  @Test
  void holdsTheLargestEntryAndRefusesAMergeBeyondIt() throws IOException {
    Random random = new Random(1);
    StringBuilder ideographs = new StringBuilder();
    while (ideographs.length() < 30_000) {
      ideographs.append(
          ideographs.length() % 9 == 8 ? ' ' : (char) (0x4e00 + random.nextInt(20_000)));
    }
    Entry largest =
        Entry.of(ideographs.substring(0, 10_000), Long.MAX_VALUE)
            .withAlias(ideographs.substring(10_000, 20_000))
            .withAlias(ideographs.substring(20_000));
    assertThat(Indexes.of(List.of(largest)).complete(ideographs.substring(0, 4))).hasSize(1);
    try (FuzzyIndexWriter writer = FuzzyIndexWriter.create(folder)) {
      writer.add(largest);
      assertThatThrownBy(() -> writer.add(Entry.of(largest.text()).withAlias("one too many")))
          .hasMessageContaining("limit of 20000");
    }
  }

  @Test
  void letsAVisitorsExceptionPass() {
    assertThatThrownBy(
            () ->
                Indexes.of("a").forEachEntry(entry -> assertThat(entry.aliases().get(0)).isNull()))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void reportsItsSizeAfterItsFilesAreReplaced() throws IOException {
    build("cat");
    try (FuzzyIndex index = FuzzyIndex.open(folder)) {
      build("can", "car");
      assertThat(index.stats().entries()).isEqualTo(1);
      assertThat(index.stats().bytes()).isPositive();
    }
  }

  @Test
  void refusesBadEntries() {
    assertThatThrownBy(() -> Entry.of(" \u00a0")).hasMessageContaining("blank");
    assertThatThrownBy(() -> Entry.of("a", -1)).hasMessageContaining("0 or more");
    assertThatThrownBy(() -> Entry.of("a\ud800")).hasMessageContaining("surrogate");
    assertThatThrownBy(() -> Entry.of("a".repeat(10_001))).hasMessageContaining("limit is 10000");
  }
}
