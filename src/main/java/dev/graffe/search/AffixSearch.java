package dev.graffe.search;

import dev.graffe.automaton.AutomatonWalk;
import dev.graffe.automaton.LevenshteinAutomaton;
import dev.graffe.dictionary.Term;
import dev.graffe.dictionary.WordSegment;
import dev.graffe.text.Letters;
import dev.graffe.trie.Level;
import dev.graffe.trie.Trie;
import dev.graffe.trie.TrieWriter;
import dev.graffe.words.Fuzziness;
import dev.graffe.words.TypedWord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lists the terms that start or end with some letters, the likeliest first. It is a best-first
 * search of the dictionary's tries. Ties fall to the order of the keys, which a node's path bounds,
 * so it stops early even where all weights are equal.
 */
final class AffixSearch {
  /** The least log count that every term has. */
  static final double ANY_COUNT = Double.NEGATIVE_INFINITY;

  private final PriorityQueue<Branch> queue = new PriorityQueue<>();
  private final Set<String> listed = new HashSet<>();
  private final boolean backward;
  private final double least;

  /**
   * A term with the affix.
   *
   * @param term the term
   * @param letters how many of its letters the affix matches
   * @param edits the typos in the affix
   * @param cost their price
   */
  record Found(Term term, int letters, int edits, double cost) {}

  /** A node at which the affix ends. */
  private record Start(WordSegment segment, int letters, int edits, double cost) {}

  /** Stands for a term if it has one, and otherwise for all at and below a node. */
  private record Branch(Start start, long node, String path, double bound, @Nullable Term term)
      implements Comparable<Branch> {
    @Override
    public int compareTo(Branch other) {
      int order = Double.compare(other.bound, bound);
      order = order != 0 ? order : path.compareTo(other.path);
      order = order != 0 ? order : Boolean.compare(term != null, other.term != null);
      return order != 0 ? order : Integer.compare(other.start.letters, start.letters);
    }
  }

  private AffixSearch(boolean backward, double least) {
    this.backward = backward;
    this.least = least;
  }

  /** Starts a search for longer terms with a prefix, whose log counts are at least some value. */
  static AffixSearch prefix(TermDictionary dictionary, int[] prefix, double leastLogCount)
      throws IOException {
    return new AffixSearch(false, leastLogCount).startAt(dictionary, prefix);
  }

  /** Does the same for a suffix. */
  static AffixSearch suffix(TermDictionary dictionary, int[] suffix, double leastLogCount)
      throws IOException {
    return new AffixSearch(true, leastLogCount)
        .startAt(dictionary, Letters.reversed(suffix, suffix.length));
  }

  /** Starts a search for terms with a prefix that is a few edits from a typed word. */
  static AffixSearch misspeltPrefix(TermDictionary dictionary, TypedWord typed, int edits)
      throws IOException {
    AffixSearch search = new AffixSearch(false, ANY_COUNT);
    LevenshteinAutomaton automaton =
        LevenshteinAutomaton.carefulAtFirst(typed.positions(), edits, Fuzziness.CAREFUL);
    for (WordSegment segment : dictionary.segments()) {
      AutomatonWalk.Visitor visitor =
          new AutomatonWalk.Visitor() {
            @Override
            public int leastLevel() {
              return 0;
            }

            @Override
            public void accept(long node, int[] letters, int spent) {
              double cost =
                  Math.max(typed.distance(letters), spent > 1 ? typed.floor(spent, false) : 0);
              search.push(
                  new Start(segment, letters.length, spent, cost),
                  node,
                  Letters.text(letters, 0, letters.length));
            }
          };
      AutomatonWalk.run(segment.forward(), automaton, 1, AutomatonWalk.Goal.PREFIXES, visitor);
    }
    return search;
  }

  private AffixSearch startAt(TermDictionary dictionary, int[] path) throws IOException {
    for (WordSegment segment : dictionary.segments()) {
      long node = (backward ? segment.backward() : segment.forward()).descend(path);
      if (node != Trie.NONE) {
        push(new Start(segment, path.length, 0, 0), node, Letters.text(path, 0, path.length));
      }
    }
    return this;
  }

  /** Returns the next term, or null if there is none. */
  @Nullable Found next() throws IOException {
    while (!queue.isEmpty()) {
      Branch branch = queue.remove();
      Term term = branch.term();
      if (term == null) {
        expand(branch);
      } else if (listed.add(term.key())) {
        return new Found(
            term, branch.start().letters(), branch.start().edits(), branch.start().cost());
      }
    }
    return null;
  }

  /** Returns the next terms, up to some number. */
  List<Found> first(int most) throws IOException {
    List<Found> first = new ArrayList<>();
    for (Found found = next(); found != null; found = first.size() < most ? next() : null) {
      first.add(found);
    }
    return first;
  }

  private void expand(Branch branch) throws IOException {
    Start start = branch.start();
    Trie trie = trie(start);
    long head = trie.head(branch.node());
    boolean longer = branch.path().codePointCount(0, branch.path().length()) > start.letters();
    Term term =
        longer && Trie.endsKey(head) ? start.segment().term(trie.value(branch.node(), head)) : null;
    if (term != null && term.offered()) {
      offer(
          new Branch(
              start, branch.node(), branch.path(), bound(start, Level.of(term.weight())), term));
    }
    if (branch.path().length() > 2 * TrieWriter.LONGEST_KEY) {
      throw trie.damaged();
    }
    for (int i = 0; i < Trie.degree(head); i++) {
      long child = trie.childAt(branch.node(), head, i);
      if (bound(start, Trie.level(child)) >= least) {
        push(start, child, branch.path() + Character.toString(trie.letter(branch.node(), head, i)));
      }
    }
  }

  private void push(Start start, long node, String path) {
    offer(new Branch(start, node, path, bound(start, Trie.level(node)), null));
  }

  private void offer(Branch branch) {
    if (branch.bound() >= least) {
      queue.add(branch);
    }
  }

  private static double bound(Start start, int level) {
    return Level.logBound(level) - start.cost();
  }

  private Trie trie(Start start) {
    return backward ? start.segment().backward() : start.segment().forward();
  }
}
