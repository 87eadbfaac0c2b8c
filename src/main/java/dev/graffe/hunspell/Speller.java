package dev.graffe.hunspell;

import dev.graffe.text.Casing;
import dev.graffe.text.Variants;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.analysis.hunspell.Dictionary;
import org.apache.lucene.analysis.hunspell.Hunspell;
import org.apache.lucene.analysis.hunspell.TimeoutPolicy;
import org.jspecify.annotations.Nullable;

/** Asks Lucene's speller what a dictionary accepts, whatever the capitals. Safe to share. */
public final class Speller {
  /** Hunspell's own limit. */
  private static final int LONGEST_WORD = 100;

  /** A word has exponentially many ways to be a compound, so only so many parts are looked up. */
  private static final int MOST_STEPS = 5_000;

  /** The same for all the words one edit from a typed one. */
  private static final int MOST_STEPS_FOR_NEIGHBOURS = 100_000;

  /** A shorter stem is part of too many innocent words. */
  private static final int SHORTEST_WITHHELD_PART = 3;

  private static final int MOST_LETTERS_TRIED = 45;

  private final Dictionary dictionary;
  private final boolean compoundsOnly;
  private final Locale locale;
  private final int[] alphabet;

  /** The stems that are never suggested, in lower case. */
  private final Set<String> withheld = new HashSet<>();

  /** The stems such as <i>iPhone</i> by their lower case, from which they cannot be guessed. */
  private final Map<String, String> mixedCase = new HashMap<>();

  private Speller(AffixFile affixes, List<Stem> stems, boolean compoundsOnly) {
    this.dictionary = LuceneDictionary.of(affixes, stems);
    this.compoundsOnly = compoundsOnly;
    this.locale =
        Locale.forLanguageTag(affixes.settings.getOrDefault("LANG", "").replace('_', '-'));
    Derivations derivations = new Derivations(affixes);
    Conversion conversion = new Conversion(affixes);
    Map<Integer, Integer> uses = new HashMap<>();
    for (Stem stem : stems) {
      String text = conversion.apply(stem.text());
      String lower = text.toLowerCase(locale);
      lower.codePoints().filter(Character::isLetter).forEach(c -> uses.merge(c, 1, Integer::sum));
      if (derivations.withholds(stem.flags())) {
        withheld.add(lower);
      } else if (Casing.of(text) == Casing.MIXED) {
        mixedCase.putIfAbsent(lower, text);
      }
    }
    this.alphabet =
        uses.entrySet().stream()
            .sorted(Map.Entry.<Integer, Integer>comparingByValue().reversed())
            .limit(MOST_LETTERS_TRIED)
            .mapToInt(Map.Entry::getKey)
            .toArray();
  }

  /**
   * Parses a dictionary.
   *
   * @throws IllegalArgumentException if it is malformed
   */
  public static Speller of(DictionaryFiles files) {
    AffixFile affixes = new AffixFile(files.aff());
    return new Speller(affixes, Stem.parse(files.dic(), affixes), files.compoundsOnly());
  }

  /** Returns a word as the dictionary spells it, or null if it is not accepted in any case. */
  public @Nullable String spelling(String typed) {
    String word = Normalizer.normalize(typed, Normalizer.Form.NFC);
    if (word.isEmpty() || word.length() > LONGEST_WORD) {
      return null;
    }
    String lower = word.toLowerCase(locale);
    Set<String> spellings = new LinkedHashSet<>(List.of(lower, capitalised(lower), word));
    spellings.add(mixedCase.getOrDefault(lower, word));
    // In capitals, ss also passes for ß, so those are tried only for a stem such as NATO.
    String upper = lower.toUpperCase(locale);
    spellings.add(dictionary.lookupEntries(upper) == null ? word : upper);
    for (String spelling : spellings) {
      if (spells(spelling)) {
        boolean listed = compoundsOnly && !word.endsWith("-") && !roots(spelling).isEmpty();
        return listed ? null : isStem(word) ? word : spelling;
      }
    }
    return null;
  }

  private boolean isStem(String word) {
    return dictionary.lookupEntries(word) != null
        && spells(word)
        && !mixedCase.containsKey(word.toLowerCase(locale));
  }

  private String capitalised(String word) {
    int first = word.offsetByCodePoints(0, 1);
    return word.substring(0, first).toUpperCase(locale) + word.substring(first);
  }

  boolean spells(String word) {
    return spells(word, new Steps());
  }

  private boolean spells(String word, Steps steps) {
    steps.limit = steps.taken + MOST_STEPS;
    try {
      return new Hunspell(dictionary, TimeoutPolicy.NO_TIMEOUT, steps).spell(word);
    } catch (TooManySteps e) {
      return false;
    }
  }

  /** Counts the speller's look-ups. Unlike a time limit, this gives the same answer every time. */
  private static final class Steps implements Runnable {
    int taken;
    int limit;

    @Override
    public void run() {
      if (++taken > limit) {
        throw new TooManySteps();
      }
    }
  }

  private static final class TooManySteps extends RuntimeException {
    private static final long serialVersionUID = 1;

    TooManySteps() {
      super(null, null, false, false);
    }
  }

  private List<String> roots(String word) {
    return new Hunspell(dictionary).getRoots(word);
  }

  /**
   * Returns whether an accepted word may be suggested. Lucene does not tell the parts of a
   * compound, so one is withheld if any stretch of it is a stem that is.
   */
  public boolean offers(String word) {
    List<String> roots = roots(word);
    if (!roots.isEmpty()) {
      return roots.stream().anyMatch(root -> !withheld.contains(root.toLowerCase(locale)));
    }
    String lower = word.toLowerCase(locale);
    for (int from = 0; from < lower.length(); from++) {
      for (int to = from + SHORTEST_WITHHELD_PART; to <= lower.length(); to++) {
        if (withheld.contains(lower.substring(from, to))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns the words one edit from a typed one that may be suggested, as far as it gets. */
  public List<String> neighbours(String typed) {
    String lower = Normalizer.normalize(typed, Normalizer.Form.NFC).toLowerCase(locale);
    // Swaps and extra letters are few, and so come first.
    Set<String> variants = Variants.of(lower, new int[0]);
    variants.addAll(Variants.of(lower, alphabet));
    List<String> words = new ArrayList<>();
    Steps steps = new Steps();
    for (String edited : variants) {
      if (steps.taken > MOST_STEPS_FOR_NEIGHBOURS) {
        break;
      }
      String word = spells(capitalised(edited), steps) ? spelling(edited) : null;
      if (word != null && offers(word)) {
        words.add(word);
      }
    }
    return words;
  }
}
