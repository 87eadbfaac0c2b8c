package dev.graffe.build;

import dev.graffe.dictionary.KeyTally;
import dev.graffe.dictionary.Word;
import dev.graffe.dictionary.WordTally;
import dev.graffe.entry.StoredEntry;
import dev.graffe.io.Longs;
import dev.graffe.io.SpillingTable;
import dev.graffe.io.Workers;
import dev.graffe.store.AnalyzedEntry;
import dev.graffe.store.PairTally;
import dev.graffe.store.Schema;
import dev.graffe.store.Settings;
import java.io.IOException;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * One thread's share of the entries of a {@link Batch}. It analyses them, and adds their postings,
 * and what their words and pairs gain or lose, to its shards of the batch's tables.
 */
final class EntryInverter implements Workers.Worker<EntryInverter.Item> {
  private final Settings settings;
  private final SpillingTable<KeyChange> keys;
  private final SpillingTable<PairTally> pairs;
  private final SpillingTable<Longs> tags;

  /**
   * An entry that comes or goes.
   *
   * @param identity its identity
   * @param entry the entry
   * @param number its number among the new ones, or {@link #GONE}
   */
  record Item(String identity, StoredEntry entry, int number) {
    static final int GONE = -1;
  }

  EntryInverter(
      Settings settings,
      SpillingTable<KeyChange> keys,
      SpillingTable<PairTally> pairs,
      SpillingTable<Longs> tags) {
    this.settings = settings;
    this.keys = keys;
    this.pairs = pairs;
    this.tags = tags;
  }

  @Override
  public void accept(Item item) throws IOException {
    StoredEntry entry = item.entry();
    int sign = item.number() == Item.GONE ? -1 : 1;
    AnalyzedEntry analyzed = new AnalyzedEntry(entry, settings);
    EntryWords held = EntryWords.of(entry, settings.searchFields().keySet());
    // Most terms are also words, and are then looked up in the table once.
    Map<String, WordTally> asWords = new HashMap<>(2 * held.words().size());
    for (Word word : held.words()) {
      asWords.merge(word.key(), WordTally.of(word, sign), WordTally::then);
    }
    for (String term : analyzed.terms()) {
      Word asTerm = new Word(term, analyzed.form(term), entry.weight(), true, false, 1);
      WordTally asWord = Objects.requireNonNullElse(asWords.remove(term), WordTally.EMPTY);
      KeyTally tally = new KeyTally(asWord, WordTally.of(asTerm, sign));
      keys.add(term, new KeyChange(tally, postings(item, analyzed.occurrence(term))));
    }
    for (Map.Entry<String, WordTally> word : asWords.entrySet()) {
      keys.add(
          word.getKey(),
          new KeyChange(new KeyTally(word.getValue(), WordTally.EMPTY), new Longs()));
    }
    PairTally pairTally = new PairTally(BigInteger.valueOf(sign * entry.weight()), sign, 0, 0);
    for (String pair : held.pairs()) {
      pairs.add(pair, pairTally);
    }
    if (sign > 0 && entry.offered()) {
      addNamesAndTags(item, analyzed);
    }
  }

  private void addNamesAndTags(Item item, AnalyzedEntry analyzed) throws IOException {
    for (Map.Entry<String, Integer> term : analyzed.nameTerms(item.identity()).entrySet()) {
      keys.add(term.getKey(), new KeyChange(KeyTally.EMPTY, postings(item, term.getValue())));
    }
    for (Map.Entry<String, List<String>> tag : item.entry().tags().entrySet()) {
      for (String value : tag.getValue()) {
        tags.add(Schema.tagTerm(tag.getKey(), value), postings(item, 1));
      }
    }
  }

  private static Longs postings(Item item, int frequency) {
    return item.number() == Item.GONE
        ? new Longs()
        : new Longs(TermSpool.posting(item.number(), frequency));
  }

  @Override
  public void finish() {
    keys.seal();
    pairs.seal();
    tags.seal();
  }
}
