package dev.graffe.cli.input.entries;

import dev.graffe.Entry;
import dev.graffe.cli.input.lines.Inputs;
import dev.graffe.cli.input.lines.Line;
import dev.graffe.cli.input.lines.Lines;
import dev.graffe.cli.input.lines.Report;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.hunspell.Dictionary;
import org.apache.lucene.analysis.hunspell.Hunspell;
import org.apache.lucene.analysis.hunspell.SortingStrategy;
import org.apache.lucene.analysis.hunspell.TimeoutPolicy;
import org.apache.lucene.analysis.hunspell.WordFormGenerator;

/**
 * Expands Hunspell dictionaries into their word forms, which it holds in memory to count each once.
 */
public final class HunspellWords {
  private static final Pattern SUFFIX = Pattern.compile("(?i)\\.(dic|aff)$");

  private final Map<String, Form> forms = new TreeMap<>();
  private final Map<String, Form> byLowerCase = new HashMap<>();

  private static final class Form {
    long weight;
    boolean offered;
  }

  /** Starts without words. */
  public HunspellWords() {}

  /** Expands each .dic file with the .aff beside it, or else with the only one that is named. */
  public List<Report> expand(List<Path> files) throws IOException {
    List<Path> affixes =
        files.stream()
            .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".aff"))
            .toList();
    List<Path> stems = files.stream().filter(file -> !affixes.contains(file)).toList();
    if (stems.isEmpty() && !affixes.isEmpty()) {
      throw new IOException(affixes.get(0) + ": name its .dic file too");
    }
    List<Report> reports = new ArrayList<>();
    for (Path dic : stems) {
      Path beside = Path.of(SUFFIX.matcher(dic.toString()).replaceFirst("") + ".aff");
      boolean named = affixes.size() == 1 && (stems.size() == 1 || !Files.exists(beside));
      reports.add(expand(dic, named ? affixes.get(0) : beside));
    }
    return reports;
  }

  private Report expand(Path dic, Path aff) throws IOException {
    Report report = new Report(dic.toString());
    report.trait("word forms by " + aff);
    try (InputStream stems = Files.newInputStream(dic);
        InputStream affixes = Files.newInputStream(aff)) {
      // Lucene reads whole lines and has no limit of its own.
      settings(dic);
      Map<String, String> settings = settings(aff);
      Dictionary dictionary =
          new Dictionary(affixes, List.of(stems), false, SortingStrategy.inMemory());
      Hunspell speller = new Hunspell(dictionary, TimeoutPolicy.NO_TIMEOUT, () -> {});
      new WordFormGenerator(dictionary)
          .generateAllSimpleWords(
              word -> {
                if (!word.getWord().isBlank() && speller.spell(word.getWord())) {
                  Form form =
                      forms.computeIfAbsent(
                          composed(word.getWord()),
                          text -> {
                            report.countRow();
                            return new Form();
                          });
                  form.offered |= !isNoSuggest(word.getDictEntry().getFlags(), settings);
                  byLowerCase.putIfAbsent(composed(word.getWord()).toLowerCase(Locale.ROOT), form);
                }
              },
              () -> {});
    } catch (ParseException | RuntimeException e) {
      throw new IOException(
          dic + " and " + aff + " are not a Hunspell dictionary: " + e.getMessage(), e);
    }
    return report;
  }

  /** Returns the settings that Lucene keeps to itself, and refuses a line that is too long. */
  private static Map<String, String> settings(Path file) throws IOException {
    Map<String, String> settings = new HashMap<>();
    try (Lines lines =
        new Inputs(InputStream.nullInputStream()).open(file, StandardCharsets.ISO_8859_1)) {
      for (Line line = lines.next(); line != null; line = lines.next()) {
        String[] words = line.text().strip().split("[ \t]+", 3);
        if (words.length > 1 && List.of("SET", "FLAG", "NOSUGGEST").contains(words[0])) {
          settings.put(words[0], words[1]);
        }
      }
    }
    String flag = settings.get("NOSUGGEST");
    if (flag != null && "UTF-8".equals(settings.get("FLAG")) && flag.length() > 1) {
      settings.put(
          "NOSUGGEST",
          new String(flag.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8));
    }
    return settings;
  }

  private static boolean isNoSuggest(String flags, Map<String, String> settings) {
    String flag = settings.get("NOSUGGEST");
    return flag != null
        && switch (settings.getOrDefault("FLAG", "")) {
          case "num" -> List.of(flags.split(",", -1)).contains(flag);
          case "long" -> flags.matches("(..)*" + Pattern.quote(flag) + ".*");
          default -> flags.contains(flag);
        };
  }

  private static String composed(String word) {
    return Normalizer.normalize(word, Normalizer.Form.NFC);
  }

  /**
   * Adds to the weight of a word, as spelt or else in another case, if the dictionaries have it.
   */
  public void count(String word, long count) {
    String text = composed(word);
    Form form = forms.getOrDefault(text, byLowerCase.get(text.toLowerCase(Locale.ROOT)));
    if (form != null) {
      form.weight += Math.min(count, Long.MAX_VALUE - form.weight);
    }
  }

  /** Gives each word form to the sink. */
  public void forEach(EntryFile.Sink sink) throws IOException {
    for (Map.Entry<String, Form> form : forms.entrySet()) {
      Entry entry = Entry.of(form.getKey(), form.getValue().weight);
      sink.accept(form.getValue().offered ? entry : entry.neverOffered());
    }
  }
}
