package dev.graffe.benchmarks.engines;

import dev.graffe.benchmarks.data.Inputs;
import io.gitlab.rxp90.jsymspell.SymSpell;
import io.gitlab.rxp90.jsymspell.SymSpellBuilder;
import io.gitlab.rxp90.jsymspell.Verbosity;
import io.gitlab.rxp90.jsymspell.api.Bigram;
import io.gitlab.rxp90.jsymspell.api.SuggestItem;
import io.gitlab.rxp90.jsymspell.exceptions.NotInitializedException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;

/** The jsymspell port of SymSpell, with its default prefix length. */
public final class SymSpellPeer {
  private final SymSpell symSpell;

  public SymSpellPeer(Map<String, Long> counts, int maxEdits) {
    this(counts, Map.of(), maxEdits);
  }

  public SymSpellPeer(Map<String, Long> counts, Map<Inputs.WordPair, Long> pairs, int maxEdits) {
    Map<Bigram, Long> bigrams = new HashMap<>();
    pairs.forEach((pair, count) -> bigrams.put(new Bigram(pair.first(), pair.second()), count));
    SymSpellBuilder builder =
        new SymSpellBuilder()
            .setUnigramLexicon(new HashMap<>(counts))
            .setBigramLexicon(bigrams)
            .setMaxDictionaryEditDistance(maxEdits);
    // It fills unsynchronised tables from a parallel stream, which is safe only on one thread.
    ForkJoinPool oneThread = new ForkJoinPool(1);
    try {
      symSpell = oneThread.submit(builder::createSymSpell).join();
    } finally {
      oneThread.shutdown();
    }
  }

  /** Corrects a whole query. */
  public List<SuggestItem> lookupCompound(String typed) {
    try {
      return symSpell.lookupCompound(typed, symSpell.getMaxDictionaryEditDistance(), false);
    } catch (NotInitializedException e) {
      throw new IllegalStateException("jsymspell was given no words", e);
    }
  }

  /** Looks a word up. {@code TOP} can miss candidates, so take accuracy from {@code ALL}. */
  public List<SuggestItem> lookup(String typed, Verbosity verbosity) {
    try {
      return symSpell.lookup(typed, verbosity);
    } catch (NotInitializedException e) {
      throw new IllegalStateException("jsymspell was given no words", e);
    }
  }
}
