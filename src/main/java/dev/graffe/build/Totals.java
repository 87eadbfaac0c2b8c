package dev.graffe.build;

import dev.graffe.dictionary.WordTally;
import dev.graffe.entry.StoredEntry;
import dev.graffe.store.Manifest;
import dev.graffe.store.Manifest.Total;
import dev.graffe.store.PairTally;
import dev.graffe.store.Settings;
import java.math.BigInteger;
import java.util.Map;
import java.util.TreeMap;

/** What a {@link Manifest} counts, while entries, words and pairs come and go. */
final class Totals {
  private final Settings settings;
  private final Map<String, Long> tags;
  private Total entries;
  private Total words;
  private long listedWords;
  private Total pairs;
  private long pairCutoff;

  Totals(Manifest manifest) {
    settings = manifest.settings();
    tags = new TreeMap<>(manifest.tags());
    entries = manifest.entries();
    words = manifest.words();
    listedWords = manifest.listedWords();
    pairs = manifest.pairs();
    pairCutoff = manifest.pairCutoff();
  }

  /** Counts an entry that comes, for a sign of 1, or goes, for -1. */
  void count(StoredEntry entry, int sign) {
    entries = entries.plus(sign, BigInteger.valueOf(sign * entry.weight()));
    for (String tag : entry.tags().keySet()) {
      tags.merge(tag, (long) sign, (a, b) -> a + b == 0 ? null : a + b);
    }
  }

  void count(WordTally old, WordTally now) {
    words = words.plus(growth(!old.isEmpty(), !now.isEmpty()), now.weight().subtract(old.weight()));
    listedWords += growth(old.isListed(), now.isListed());
  }

  void count(PairTally old, PairTally change, PairTally now) {
    int growth = growth(!old.isNothing(), !now.isNothing());
    pairs = pairs.plus(growth, BigInteger.valueOf(change.loaded()));
    if (now.loaded() > 0 && (pairCutoff == 0 || now.loaded() < pairCutoff)) {
      pairCutoff = now.loaded();
    }
  }

  private static int growth(boolean lived, boolean lives) {
    return (lives ? 1 : 0) - (lived ? 1 : 0);
  }

  Manifest manifest() {
    return new Manifest(
        Manifest.FORMAT, settings, entries, words, listedWords, pairs, pairCutoff, tags);
  }
}
