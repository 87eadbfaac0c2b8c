package dev.graffe.match;

import dev.graffe.dictionary.Term;
import dev.graffe.entry.StoredEntry;
import dev.graffe.search.ExpandedQuery;
import dev.graffe.search.TermDictionary;
import dev.graffe.text.Ranges;
import dev.graffe.text.SearchTerm;
import dev.graffe.text.SearchTerms;
import dev.graffe.words.Fuzziness;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * How alike a query and an entry's name are, from 0 to 1, which is the same name. It is a mean of
 * two measures that fail in different ways: the share of each side's terms that {@linkplain
 * TermAligner pair off}, weighted by rarity, and the overlap of their {@linkplain Trigrams letter
 * trigrams}. Serves one query.
 */
final class NameSimilarity {
  private final TermDictionary dictionary;
  private final Map<String, Double> idfs = new HashMap<>();
  private final WeightedName query;
  private final Trigrams trigrams;
  private final TermAligner aligner;

  NameSimilarity(ExpandedQuery expanded, Fuzziness fuzziness) throws IOException {
    this.dictionary = expanded.dictionary();
    List<SearchTerm> terms = SearchTerms.ofQuery(expanded.text());
    double[] weights = new double[terms.size()];
    for (int i = 0; i < weights.length; i++) {
      // A misspelt word is as common as the word that it stands for.
      boolean known = dictionary.find(terms.get(i).key()) != null;
      weights[i] = known ? idf(terms.get(i).key()) : dictionary.idf(expanded.entries(i));
    }
    this.query = new WeightedName(expanded.text(), terms, weights);
    this.trigrams = new Trigrams(query);
    this.aligner = new TermAligner(query, expanded.equivalents(), fuzziness);
  }

  private double idf(String key) throws IOException {
    Double idf = idfs.get(key);
    if (idf == null) {
      Term term = dictionary.find(key);
      idf = dictionary.idf(term == null ? 0 : term.entries());
      idfs.put(key, idf);
    }
    return idf;
  }

  /** Returns an entry by its most alike name. */
  NameMatcher.Found of(StoredEntry entry) throws IOException {
    NameMatcher.Found best = of(entry, entry.text());
    for (String alias : entry.aliases()) {
      NameMatcher.Found other = of(entry, alias);
      best = other.score() > best.score() ? other : best;
    }
    return best;
  }

  private NameMatcher.Found of(StoredEntry entry, String text) throws IOException {
    List<SearchTerm> terms = SearchTerms.ofQuery(text);
    double[] weights = new double[terms.size()];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = idf(terms.get(i).key());
    }
    if (terms.isEmpty()) {
      return new NameMatcher.Found(entry, text, 0, 0, new Ranges());
    }
    WeightedName name = new WeightedName(text, terms, weights);
    Ranges highlights = new Ranges();
    double ofQuery = 0;
    double ofName = 0;
    int edits = 0;
    int reached = 0;
    boolean inOrder = true;
    for (TermAligner.Link link : aligner.align(name)) {
      ofQuery += link.likeness() * query.weight(link.first(), link.end());
      ofName += link.likeness() * name.weight(link.nameFirst(), link.nameEnd());
      edits += link.edits();
      inOrder &= link.nameFirst() >= reached;
      reached = link.nameEnd();
      terms
          .subList(link.nameFirst(), link.nameEnd())
          .forEach(term -> highlights.add(term.token().start(), term.token().end()));
    }
    double byTerms =
        ofQuery == 0
            ? 0
            : Math.pow(ofQuery / query.total, MatchWeights.QUERY_SIDE)
                * Math.pow(ofName / name.total, 1 - MatchWeights.QUERY_SIDE);
    double score =
        (1 - MatchWeights.TRIGRAMS) * byTerms * (inOrder ? 1 : MatchWeights.OUT_OF_ORDER)
            + MatchWeights.TRIGRAMS * trigrams.overlap(new Trigrams(name));
    score *=
        1 - MatchWeights.CONFLICT * Math.min(1 - ofQuery / query.total, 1 - ofName / name.total);
    return new NameMatcher.Found(entry, text, score > 1 - 1e-9 ? 1 : score, edits, highlights);
  }
}
