package dev.graffe.field;

import dev.graffe.text.Letters;
import dev.graffe.words.TypedWord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.index.Term;
import org.apache.lucene.util.automaton.Automata;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.ByteRunAutomaton;
import org.apache.lucene.util.automaton.LevenshteinAutomata;
import org.jspecify.annotations.Nullable;

/** Roughly the terms that a word may expand to, for a caller that has no reader to expand it in. */
public final class NearTerms {
  /** A word of this many letters may have two edits, and a shorter one has one. */
  private static final int LONG_WORD = 5;

  private NearTerms() {}

  /** Returns an automaton for the terms near a word's first term. */
  public static ByteRunAutomaton automaton(Term typed, @Nullable Analyzer analyzer)
      throws IOException {
    List<String> terms = new ArrayList<>();
    if (analyzer == null) {
      terms.add(typed.text());
    } else {
      new FieldAnalysis(analyzer, typed.field())
          .slots(typed.text())
          .forEach(slot -> terms.addAll(slot.terms()));
    }
    return new ByteRunAutomaton(terms.isEmpty() ? Automata.makeEmpty() : near(terms.get(0)));
  }

  private static Automaton near(String term) {
    int letters = Letters.of(term).length;
    return letters > TypedWord.MAX_LETTERS
        ? Automata.makeString(term)
        : new LevenshteinAutomata(term, true).toAutomaton(letters < LONG_WORD ? 1 : 2);
  }
}
