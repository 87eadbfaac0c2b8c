package dev.graffe.cli.input.entries;

import dev.graffe.Entry;
import dev.graffe.HunspellDictionary;
import dev.graffe.cli.input.lines.Report;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Streams the word forms of Hunspell dictionaries, with the weights that lists of counts give. */
public final class HunspellWords {
  /** Two million forms make an index of some 300 MB in a minute or two. */
  public static final long DEFAULT_MOST_FORMS = 2_000_000;

  private static final Pattern SUFFIX = Pattern.compile("(?i)\\.(dic|aff)$");
  private static final long LARGEST_FILE = 128 << 20;

  private record Source(Path dic, Path aff, HunspellDictionary dictionary) {}

  private final List<Source> sources = new ArrayList<>();

  /** The counted words that a dictionary accepts, by their spelling there. */
  private final Map<String, Entry> counted = new HashMap<>();

  /** Reads each .dic file with the .aff beside it, or else with the only one that is named. */
  public HunspellWords(List<Path> files) throws IOException {
    List<Path> affixes = files.stream().filter(HunspellWords::isAffixFile).toList();
    List<Path> stems = files.stream().filter(file -> !affixes.contains(file)).toList();
    if (stems.isEmpty() && !affixes.isEmpty()) {
      throw new IOException(affixes.get(0) + ": name its .dic file too");
    }
    for (Path dic : stems) {
      boolean named = affixes.size() == 1 && (stems.size() == 1 || !Files.exists(beside(dic)));
      Path aff = named ? affixes.get(0) : beside(dic);
      try {
        byte[] words = bytes(dic, "no such file");
        byte[] rules = bytes(aff, "no such file; put it beside " + dic + ", or name it too");
        sources.add(new Source(dic, aff, HunspellDictionary.parse(rules, words)));
      } catch (IllegalArgumentException e) {
        throw new IOException(dic + " and " + aff + ": " + e.getMessage(), e);
      }
    }
  }

  /** Tells whether a file is an .aff, or a .dic with its .aff beside it or named too. */
  public static boolean isDictionary(Path file, boolean affixesAreNamed) {
    return SUFFIX.matcher(file.toString()).find()
        && (affixesAreNamed || Files.exists(beside(file)));
  }

  /** Tells whether a file is an .aff. */
  public static boolean isAffixFile(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".aff");
  }

  private static Path beside(Path dic) {
    String name = SUFFIX.matcher(dic.toString()).replaceFirst("");
    Path upper = Path.of(name + ".AFF");
    return dic.toString().endsWith(".DIC") && Files.exists(upper) ? upper : Path.of(name + ".aff");
  }

  private static byte[] bytes(Path file, String ifMissing) throws IOException {
    if (!Files.exists(file) || Files.isDirectory(file)) {
      throw new IOException(
          file + ": " + (Files.exists(file) ? "is a folder, not a file" : ifMissing));
    } else if (Files.size(file) > LARGEST_FILE) {
      throw new IOException(file + ": a Hunspell file may have " + (LARGEST_FILE >> 20) + " MB");
    }
    return Files.readAllBytes(file);
  }

  /** Adds to the weight of a word, in any case, if a dictionary accepts it. */
  public void count(String word, long count) {
    for (Source source : sources) {
      Optional<Entry> entry = source.dictionary.entry(word, count);
      if (entry.isPresent()) {
        counted.merge(entry.get().text(), entry.get(), HunspellWords::sum);
        return;
      }
    }
  }

  private static Entry sum(Entry one, Entry other) {
    long weight = one.weight() + Math.min(other.weight(), Long.MAX_VALUE - one.weight());
    Entry sum = Entry.of(one.text(), weight);
    return one.isOffered() ? sum : sum.neverOffered();
  }

  /** Gives the sink each dictionary, up to {@code most} of its forms, and every counted word. */
  public List<Report> read(long most, EntryFile.Sink sink) throws IOException {
    List<Report> reports = new ArrayList<>();
    for (Source source : sources) {
      Report report = new Report(source.dic.toString());
      report.trait("word forms by " + source.aff);
      boolean all = list(source, most, sink, report);
      if (!all) {
        report.trait(
            String.format(
                Locale.ROOT,
                "the likeliest, as there are over %,d; the rest are accepted too; see --max-forms",
                most));
      }
      sink.dictionary(all ? source.dictionary.compoundsOnly() : source.dictionary);
      reports.add(report);
    }
    for (Entry entry : counted.values()) {
      sink.accept(entry);
    }
    return reports;
  }

  private boolean list(Source source, long most, EntryFile.Sink sink, Report report)
      throws IOException {
    try {
      return source.dictionary.forEachForm(
          most,
          form -> {
            report.countRow();
            // A listed form knows better than the speller whether it may be offered.
            Entry known = counted.computeIfPresent(form.text(), (text, entry) -> sum(form, entry));
            try {
              if (known == null) {
                sink.accept(form);
              }
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (IllegalArgumentException e) {
      throw new IOException(source.dic + ": " + e.getMessage(), e);
    }
  }
}
