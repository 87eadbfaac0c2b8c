package dev.graffe.cli.index;

import dev.graffe.Entry;
import dev.graffe.FuzzyIndexWriter;
import dev.graffe.cli.input.corpus.RunningText;
import dev.graffe.cli.input.corpus.WordPairs;
import dev.graffe.cli.input.entries.EntryFile;
import dev.graffe.cli.input.entries.EntryOptions;
import dev.graffe.cli.input.entries.HunspellWords;
import dev.graffe.cli.input.entries.SynonymsFile;
import dev.graffe.cli.input.entries.WordList;
import dev.graffe.cli.input.lines.Inputs;
import dev.graffe.cli.input.lines.Report;
import dev.graffe.cli.input.rows.ReadOptions;
import dev.graffe.cli.process.UsageException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * The options that name the input files of {@code build} and {@code update}. It reads those files,
 * and keeps a report on each.
 */
final class SourceOptions {
  @Mixin private EntryOptions entries = new EntryOptions();

  @Option(
      names = "--counts",
      paramLabel = "FILE",
      description = "Weights for the words of a Hunspell dictionary. May be repeated.")
  private List<Path> counts = new ArrayList<>();

  @Option(
      names = "--pairs",
      paramLabel = "FILE",
      description = "Rows of two words and a count. May be repeated.")
  private List<Path> pairs = new ArrayList<>();

  @Option(
      names = "--never-offer",
      paramLabel = "FILE",
      description = "A list of words to accept when typed, but never to suggest.")
  private List<Path> neverOffered = new ArrayList<>();

  @Mixin private ReadOptions reading = new ReadOptions();

  private final List<Report> reports = new ArrayList<>();
  private final List<Report> settingsReports = new ArrayList<>();

  void check() {
    if (entries.namesColumnsOfAList()) {
      throw new UsageException(
          (entries.isRunningText() ? "running text" : "a list")
              + " has no named columns; pass --format table or jsonl");
    }
    if (!counts.isEmpty() && !entries.isHunspell()) {
      throw new UsageException("--counts applies to a dictionary; pass --format hunspell");
    }
  }

  /** Returns the options that say how rows become entries. */
  EntryOptions entries() {
    return entries;
  }

  boolean isRunningText() {
    return entries.isRunningText();
  }

  boolean hasSideFiles() {
    return !pairs.isEmpty() || !neverOffered.isEmpty();
  }

  void readText(
      Inputs inputs, List<Path> files, Path index, FuzzyIndexWriter writer, Progress progress)
      throws IOException {
    RunningText text =
        new RunningText(
            inputs,
            reading,
            index,
            line -> {
              writer.addText(line);
              progress.countRow();
            });
    for (Path file : files) {
      reports.add(text.read(file));
    }
  }

  void readEntries(Inputs inputs, List<Path> files, EntryFile.Sink sink) throws IOException {
    if (!entries.isHunspell()) {
      for (Path file : files) {
        reports.add(EntryFile.read(inputs, file, entries, reading, sink));
      }
    } else if (!files.isEmpty()) {
      HunspellWords words = new HunspellWords();
      reports.addAll(words.expand(files));
      for (Path file : counts) {
        reports.add(WordList.read(inputs, file, reading, words::count));
      }
      words.forEach(sink);
    }
  }

  /** Reads rows that only name entries. */
  void readNames(Inputs inputs, List<Path> files, EntryOptions.Purpose purpose, EntryFile.Sink sink)
      throws IOException {
    for (Path file : files) {
      reports.add(EntryFile.read(inputs, file, entries.naming(purpose), reading, sink));
    }
  }

  /** Returns the text of a synonyms file, which is well-formed. */
  String readSynonyms(Inputs inputs, Path file) throws IOException {
    SynonymsFile synonyms = SynonymsFile.read(inputs, file, reading.encoding());
    settingsReports.add(synonyms.report());
    return synonyms.text();
  }

  void readSideFiles(Inputs inputs, FuzzyIndexWriter writer, Progress progress) throws IOException {
    for (Path file : pairs) {
      reports.add(
          WordPairs.read(
              inputs,
              file,
              reading.withoutLayout(),
              (first, second, count) -> {
                writer.addPair(first, second, count);
                progress.countRow();
              }));
    }
    for (Path file : neverOffered) {
      reports.add(
          WordList.read(
              inputs,
              file,
              reading.encodingOnly(),
              (word, count) -> writer.add(Entry.of(word, 0).neverOffered())));
    }
  }

  boolean hasReadRows() {
    return reports.stream().anyMatch(report -> report.rows() > 0);
  }

  List<String> summary() {
    return Stream.concat(reports.stream(), settingsReports.stream())
        .flatMap(report -> report.lines().stream())
        .toList();
  }
}
