package dev.graffe;

import dev.graffe.model.ErrorModel;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;

/** Writes an index that uses every part of the format. A released fixture is never rewritten. */
final class FormatFixture {
  static final Entry MUNICH =
      Entry.of("München", 1500)
          .withId("muc")
          .withAlias("Munich")
          .withTag("country", "DE")
          .withField("river", "Isar");
  static final ErrorModel MODEL = ErrorModel.uniform(0.001).withRule("f", "ph", 1.5);

  private FormatFixture() {}

  /** Returns the index in the current format. */
  static Directory write() throws IOException {
    Directory folder = new ByteBuffersDirectory();
    IndexOptions options =
        IndexOptions.defaults().withModel(MODEL).withOpenVocabulary(true).withMinCount(1);
    try (FuzzyIndexWriter writer = FuzzyIndexWriter.create(folder, options)) {
      writer.add(MUNICH);
      writer.add(Entry.of("New York", 8000).withId("nyc").withTag("country", "US"));
      writer.add(Entry.of("darn", 900).neverOffered());
      for (Entry entry :
          Indexes.entries(
              "Москва:1200", "東京:1400", "Αθήνα:600", "photo:500", "atlantis:70", "barn:5")) {
        writer.add(entry);
      }
      writer.addText("the quick brown fox jumps over the lazy dog and runs into a green wood");
      writer.addPair("new", "photo", 40);
      writer.commit();
      writer.remove("atlantis");
      writer.add(Entry.of("Lisbon", 550));
      writer.commit();
    }
    return folder;
  }

  /** Returns a copy, in memory, of the index that format 1 wrote. */
  static Directory load() throws Exception {
    return load("format-1", new ByteBuffersDirectory());
  }

  static <D extends Directory> D load(String fixture, D into) throws Exception {
    try (Directory stored =
        FSDirectory.open(Path.of(FormatFixture.class.getResource(fixture).toURI()))) {
      return Workload.copy(stored, into);
    }
  }
}
