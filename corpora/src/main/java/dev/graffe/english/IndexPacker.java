package dev.graffe.english;

import dev.graffe.Entry;
import dev.graffe.FuzzyIndexWriter;
import dev.graffe.IndexOptions;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The build step that turns the tables into the jar's index. It is itself left out of the jar. */
final class IndexPacker {
  private static final int ALIASES = 100;

  private IndexPacker() {}

  /** Takes the folder of tables, the folder to write, and a file that remembers the inputs. */
  public static void main(String[] args) throws IOException {
    List<Path> code = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, 0)) {
      code.add(Path.of(entry));
    }
    packIfStale(Path.of(args[0]), code, Path.of(args[1]), Path.of(args[2]));
  }

  /** Packs the tables unless they and the code are as last time, and says whether it did. */
  static boolean packIfStale(Path tables, List<Path> code, Path index, Path stamp)
      throws IOException {
    List<Path> inputs = new ArrayList<>(Folders.list(tables));
    for (Path entry : code) {
      try (Stream<Path> files = Files.walk(entry)) {
        files
            .filter(file -> Files.isRegularFile(file) && !file.startsWith(index))
            .sorted()
            .forEach(inputs::add);
      }
    }
    String checksum = checksum(inputs);
    if (Files.exists(index.resolve(PackedIndex.CONTENTS))
        && Files.exists(stamp)
        && Files.readString(stamp).equals(checksum)) {
      return false;
    }
    Folders.delete(index);
    build(tables, index);
    writeContents(index);
    Files.writeString(stamp, checksum);
    return true;
  }

  private static void build(Path tables, Path index) throws IOException {
    try (FuzzyIndexWriter writer =
        FuzzyIndexWriter.create(index, IndexOptions.defaults().withOpenVocabulary(true))) {
      for (String line : Files.readAllLines(tables.resolve("words.tsv"))) {
        String[] fields = line.split("\t", 2);
        writer.add(Entry.of(fields[0], Long.parseLong(fields[1])));
      }
      addRareWords(tables.resolve("rare-words.tsv"), writer);
      for (String word : Files.readAllLines(tables.resolve("never-offered.txt"))) {
        writer.add(Entry.of(word, 0).neverOffered());
      }
      for (String line : Files.readAllLines(tables.resolve("word-pairs.tsv"))) {
        String[] fields = line.split("\t", 2);
        String[] words = fields[0].split(" ", 2);
        writer.addPair(words[0], words[1], Long.parseLong(fields[1]));
      }
      writer.commit();
    }
    Files.deleteIfExists(index.resolve("write.lock"));
  }

  /** Words of one count share an entry as its aliases, which is smaller than an entry for each. */
  private static void addRareWords(Path table, FuzzyIndexWriter writer) throws IOException {
    Map<Long, Entry> unfilled = new TreeMap<>();
    for (String line : Files.readAllLines(table)) {
      String[] fields = line.split("\t", 2);
      long count = Long.parseLong(fields[1]);
      Entry entry = unfilled.remove(count);
      entry =
          entry == null ? Entry.of(fields[0], count).neverOffered() : entry.withAlias(fields[0]);
      if (entry.aliases().size() < ALIASES) {
        unfilled.put(count, entry);
      } else {
        writer.add(entry);
      }
    }
    for (Entry entry : unfilled.values()) {
      writer.add(entry);
    }
  }

  private static void writeContents(Path index) throws IOException {
    List<Path> files = Folders.list(index);
    StringBuilder contents = new StringBuilder(checksum(files)).append('\n');
    for (Path file : files) {
      contents.append(file.getFileName()).append('\t').append(Files.size(file)).append('\n');
    }
    Files.writeString(index.resolve(PackedIndex.CONTENTS), contents);
  }

  private static String checksum(List<Path> files) throws IOException {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      for (Path file : files) {
        digest.update(Files.readAllBytes(file));
      }
      return HexFormat.of().formatHex(digest.digest(), 0, 12);
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every Java platform has SHA-256", e);
    }
  }
}
