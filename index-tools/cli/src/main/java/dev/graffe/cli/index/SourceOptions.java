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
import org.jspecify.annotations.Nullable;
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
      names = "--max-forms",
      paramLabel = "N",
      converter = ReadOptions.Positive.class,
      description = "List at most N forms of a Hunspell dictionary (default: 2,000,000).")
  private @Nullable Long maxForms;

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

  /** Refuses options that do not suit the files. */
  void check(List<Path> files) {
    if (entries.namesColumnsOfAList()) {
      throw new UsageException(
          (entries.isRunningText() ? "running text" : "a list")
              + " has no named columns; pass --format table or jsonl");
    }
    if ((!counts.isEmpty() || maxForms != null) && dictionaries(files).isEmpty()) {
      throw new UsageException(
          (counts.isEmpty() ? "--max-forms" : "--counts")
              + " applies to a dictionary; pass --format hunspell");
    }
  }

  /** Returns the files that belong to Hunspell dictionaries. */
  private List<Path> dictionaries(List<Path> files) {
    if (entries.namesFormat()) {
      return entries.isHunspell() ? files : List.of();
    }
    boolean namesAffixes = files.stream().anyMatch(HunspellWords::isAffixFile);
    return files.stream().filter(file -> HunspellWords.isDictionary(file, namesAffixes)).toList();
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
    List<Path> dictionaries = dictionaries(files);
    for (Path file : files) {
      if (!dictionaries.contains(file)) {
        reports.add(EntryFile.read(inputs, file, entries, reading, sink));
      }
    }
    if (!dictionaries.isEmpty()) {
      HunspellWords words = new HunspellWords(dictionaries);
      List<Report> ofCounts = new ArrayList<>();
      for (Path file : counts) {
        ofCounts.add(WordList.read(inputs, file, reading, words::count));
      }
      long most = maxForms == null ? HunspellWords.DEFAULT_MOST_FORMS : maxForms;
      reports.addAll(words.read(most, sink));
      reports.addAll(ofCounts);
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

  /** Reads the pairs and the words never to offer, and returns how many of those it added. */
  long readSideFiles(Inputs inputs, FuzzyIndexWriter writer, Progress progress) throws IOException {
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
    long vetoes = 0;
    for (Path file : neverOffered) {
      Report report =
          WordList.read(
              inputs,
              file,
              reading.encodingOnly(),
              (word, count) -> writer.add(Entry.of(word, 0).neverOffered()));
      reports.add(report);
      vetoes += report.rows();
    }
    return vetoes;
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
