package dev.graffe.search;

import dev.graffe.store.AnalyzedEntry;
import dev.graffe.text.Ranges;
import dev.graffe.text.SearchTerm;
import dev.graffe.text.SearchTerms;
import dev.graffe.text.Token;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Marks where the terms of some alternatives stand in an entry's texts, in one pass over each. */
final class Highlighter {
  /** By term: which of its letters to mark. */
  private final Map<String, Set<Mark>> marks = new HashMap<>();

  private final Set<String> initials = new HashSet<>();

  /** Some letters at the start or the end of a term; 0 at the start stands for all. */
  private record Mark(int letters, boolean atEnd) {}

  void add(Alternative alternative) {
    if (alternative.kind() == Alternative.Kind.INITIAL) {
      initials.add(alternative.terms().get(0));
      return;
    }
    Mark mark = new Mark(alternative.letters(), alternative.kind() == Alternative.Kind.SUFFIX);
    for (String term : alternative.terms()) {
      marks.computeIfAbsent(term, key -> new HashSet<>(2)).add(mark);
    }
  }

  Ranges highlight(AnalyzedEntry.Text text) {
    Ranges ranges = new Ranges();
    for (SearchTerm term : text.terms()) {
      highlight(text, term.token(), ranges);
      for (Token part : SearchTerms.parts(text.text(), term)) {
        highlight(text, part, ranges);
      }
    }
    return ranges;
  }

  private void highlight(AnalyzedEntry.Text text, Token token, Ranges ranges) {
    for (Mark mark : marks.getOrDefault(token.key(), Set.of())) {
      if (mark.atEnd()) {
        ranges.add(token.offset(text.text(), token.length() - mark.letters()), token.end());
      } else {
        ranges.add(
            token.start(),
            mark.letters() == 0 ? token.end() : token.offset(text.text(), mark.letters()));
      }
    }
    for (String initial : initials) {
      if (text.field() == null && token.key().startsWith(initial)) {
        ranges.add(
            token.start(), token.offset(text.text(), initial.codePointCount(0, initial.length())));
      }
    }
  }
}
