package dev.graffe.complete;

import dev.graffe.store.EntrySegment;
import dev.graffe.store.PostingsUnion;
import dev.graffe.trie.TermValue;
import dev.graffe.trie.Trie;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.search.DocIdSetIterator;

/** The {@linkplain Expansion expansions} of a query's spans in one segment, and their postings. */
final class SegmentExpansions {
  private final EntrySegment segment;
  private final TypedPhrase query;
  private final IdentityHashMap<QuerySpan, List<Expansion>> expansions = new IdentityHashMap<>();

  SegmentExpansions(EntrySegment segment, TypedPhrase query) {
    this.segment = segment;
    this.query = query;
  }

  EntrySegment segment() {
    return segment;
  }

  void add(QuerySpan span, List<Expansion> found) {
    expansions.computeIfAbsent(span, p -> new ArrayList<>()).addAll(found);
  }

  List<Expansion> expansions(QuerySpan span) {
    return expansions.getOrDefault(span, List.of());
  }

  /**
   * Returns at least the entries of some level in which a span with a typed word has an expansion.
   */
  PostingsUnion entriesWith(int word, int leastLevel) throws IOException {
    Trie trie = segment.terms();
    PostingsUnion entries = new PostingsUnion();
    Set<String> initials = new HashSet<>();
    for (QuerySpan span : query.spans()) {
      if (word < span.firstWord() || word >= span.endWord()) {
        continue;
      }
      for (Expansion expansion : expansions(span)) {
        if (expansion.level() < leastLevel) {
          continue;
        }
        if (span.open() && addFewTerms(expansion, leastLevel, entries)) {
          continue;
        }
        if (Trie.endsKey(trie.summary(expansion.node()))) {
          addTerm(
              expansion.letters(), trie.value(trie.links(expansion.node())), leastLevel, entries);
        }
        if (span.open() && initials.add(expansion.initial())) {
          entries.add(segment.withInitial(expansion.initial()));
          entries.add(segment.withJoinedInitial(expansion.initial()));
        }
      }
    }
    return entries;
  }

  /**
   * An initial would let in many entries that a longer expansion rules out, so its terms are
   * better.
   */
  private boolean addFewTerms(Expansion expansion, int leastLevel, PostingsUnion entries)
      throws IOException {
    Map<String, Integer> terms = expansion.fewTerms(segment.terms());
    for (Map.Entry<String, Integer> term : terms.entrySet()) {
      addTerm(term.getKey(), term.getValue(), leastLevel, entries);
    }
    return !terms.isEmpty();
  }

  private void addTerm(String term, int value, int leastLevel, PostingsUnion entries)
      throws IOException {
    int first = TermValue.firstDocument(value);
    if (segment.level(first) >= leastLevel) {
      entries.add(
          TermValue.isOnly(value)
              ? DocIdSetIterator.range(first, first + 1)
              : segment.withTerm(term));
    }
  }
}
