package dev.graffe.cli.index;

import dev.graffe.Entry;
import dev.graffe.FuzzyIndex;
import dev.graffe.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** A folder with an index in it, and the commands that work on that index. */
abstract class IndexFixture {
  @TempDir Path folder;

  Path index() {
    return folder.resolve("index");
  }

  Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  Run run(String command, Object... args) {
    return Run.graffe(
        Stream.concat(Stream.of(command, "--index", index()), Arrays.stream(args)).toArray());
  }

  static List<Entry> entries(Path index) throws IOException {
    List<Entry> entries = new ArrayList<>();
    try (FuzzyIndex opened = FuzzyIndex.open(index)) {
      opened.forEachEntry(entries::add);
    }
    return entries;
  }

  Entry entry(String id) throws IOException {
    return entries(index()).stream()
        .filter(entry -> entry.id().orElse("").equals(id))
        .findAny()
        .orElseThrow();
  }
}
