package dev.graffe.build;

import dev.graffe.store.PairTally;
import dev.graffe.store.StoredEntry;
import dev.graffe.text.Folding;
import dev.graffe.text.Token;
import dev.graffe.text.Tokens;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The words and word pairs that an entry holds, each once.
 *
 * <p>A row of a plain word list, which has no spaces and nothing but a text and a weight, is one
 * word even if it has a hyphen or a symbol in it. Any other entry holds the tokens of its names.
 */
record EntryWords(List<Held> words, Set<String> pairs) {
  /** A word, as the entry spells it, and whether it is one of the entry's names by itself. */
  record Held(String key, String spelling, boolean alone) {}

  static EntryWords of(StoredEntry entry) {
    EntryWords found = new EntryWords(new ArrayList<>(2), new LinkedHashSet<>());
    Map<String, Held> byForm = new LinkedHashMap<>();
    for (String name : entry.names()) {
      List<Token> tokens =
          isListWord(entry)
              ? List.of(new Token(0, name.length(), Folding.key(name)))
              : Tokens.words(name);
      Token previous = null;
      for (Token token : tokens) {
        if (!Tokens.isStorable(token.key())) {
          previous = null;
          continue;
        }
        byForm.merge(
            Folding.form(token.in(name)),
            new Held(token.key(), token.in(name), tokens.size() == 1),
            (first, later) ->
                new Held(first.key(), first.spelling(), first.alone() || later.alone()));
        if (previous != null && Tokens.areNeighbours(name, previous, token)) {
          found.pairs.add(PairTally.term(previous.key(), token.key()));
        }
        previous = token;
      }
    }
    found.words.addAll(byForm.values());
    return found;
  }

  private static boolean isListWord(StoredEntry entry) {
    return entry.id() == null
        && entry.aliases().isEmpty()
        && entry.tags().isEmpty()
        && entry.fields().isEmpty()
        && !Folding.hasSpace(entry.text());
  }
}
