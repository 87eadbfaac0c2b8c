package dev.graffe.build;

import dev.graffe.dictionary.Word;
import dev.graffe.entry.StoredEntry;
import dev.graffe.store.PairTally;
import dev.graffe.text.Folding;
import dev.graffe.text.Token;
import dev.graffe.text.Tokens;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The words and word pairs that an entry holds, each once.
 *
 * <p>A row of a plain word list, which has no spaces and nothing but a text and a weight, is one
 * word even if it has a hyphen or a symbol in it. Any other entry holds the tokens of its names and
 * searchable fields, and the parts of those that have underscores. Only names give pairs, since
 * long fields would give far more than all the rest of the index.
 */
final class EntryWords {
  private final StoredEntry entry;
  private final Map<String, Word> byForm = new LinkedHashMap<>();
  private final Set<String> pairs = new LinkedHashSet<>();

  private EntryWords(StoredEntry entry) {
    this.entry = entry;
  }

  static EntryWords of(StoredEntry entry, Set<String> searchFields) {
    EntryWords found = new EntryWords(entry);
    if (isListWord(entry)) {
      found.add(entry.text(), new Token(0, entry.text().length(), Folding.key(entry.text())), true);
      return found;
    }
    for (String name : entry.names()) {
      found.addText(name, true);
    }
    for (String field : searchFields) {
      found.addText(entry.fields().getOrDefault(field, ""), false);
    }
    return found;
  }

  private void addText(String text, boolean isName) {
    List<Token> tokens = Tokens.words(text);
    Token previous = null;
    for (Token token : tokens) {
      boolean stored = add(text, token, isName && tokens.size() == 1);
      if (stored && isName && previous != null && Tokens.areNeighbours(text, previous, token)) {
        pairs.add(PairTally.term(previous.key(), token.key()));
      }
      previous = stored ? token : null;
      if (token.key().indexOf('_') >= 0) {
        Tokens.cut(text, token).forEach(part -> add(text, part, false));
      }
    }
  }

  /** Adds a word, which may be one of the names by itself, and returns whether it can be stored. */
  private boolean add(String text, Token word, boolean alone) {
    if (!Tokens.isStorable(word.key())) {
      return false;
    }
    byForm.merge(
        Folding.form(word.in(text)),
        held(word.key(), word.in(text), alone),
        (first, later) -> alone ? held(first.key(), first.text(), true) : first);
    return true;
  }

  private Word held(String key, String spelling, boolean alone) {
    return new Word(
        key,
        spelling,
        entry.weight(),
        entry.offered() || !alone,
        alone && entry.isListed(),
        Math.max(1, entry.occurrences()));
  }

  Collection<Word> words() {
    return byForm.values();
  }

  Set<String> pairs() {
    return pairs;
  }

  private static boolean isListWord(StoredEntry entry) {
    return entry.id() == null
        && entry.aliases().isEmpty()
        && entry.tags().isEmpty()
        && entry.fields().isEmpty()
        && !Folding.hasSpace(entry.text());
  }
}
