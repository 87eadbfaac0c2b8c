package dev.graffe.solr;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.lucene.search.AutomatonQuery;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.ByteRunAutomaton;
import org.apache.lucene.util.automaton.Operations;

/**
 * The query of {@code suggest.cfq}, as a test of a suggestion's contexts.
 *
 * @param anyOf contexts of which whatever passes has one, or none if there are no such
 */
record ContextFilter(Predicate<Set<BytesRef>> test, Set<BytesRef> anyOf) {
  static ContextFilter of(Query query) {
    if (query instanceof TermQuery term) {
      BytesRef context = term.getTerm().bytes();
      return new ContextFilter(contexts -> contexts.contains(context), Set.of(context));
    } else if (query instanceof BooleanQuery clauses) {
      return ofClauses(clauses);
    } else if (query instanceof BoostQuery boosted) {
      return of(boosted.getQuery());
    } else if (query instanceof AutomatonQuery pattern) {
      ByteRunAutomaton automaton =
          new ByteRunAutomaton(
              pattern.getAutomaton(),
              pattern.isAutomatonBinary(),
              Operations.DEFAULT_DETERMINIZE_WORK_LIMIT);
      return new ContextFilter(
          contexts -> contexts.stream().anyMatch(c -> automaton.run(c.bytes, c.offset, c.length)),
          Set.of());
    } else if (query instanceof MatchAllDocsQuery || query instanceof MatchNoDocsQuery) {
      return new ContextFilter(contexts -> query instanceof MatchAllDocsQuery, Set.of());
    }
    throw Settings.badRequest(
        "suggest.cfq takes contexts, wildcards, ranges, AND, OR and NOT, but not " + query);
  }

  /** Clauses that only prohibit pass everything else, as in Solr's infix suggester. */
  private static ContextFilter ofClauses(BooleanQuery query) {
    List<ContextFilter> required = new ArrayList<>();
    List<ContextFilter> optional = new ArrayList<>();
    List<ContextFilter> prohibited = new ArrayList<>();
    for (BooleanClause clause : query) {
      (clause.isRequired() ? required : clause.isProhibited() ? prohibited : optional)
          .add(of(clause.getQuery()));
    }
    if (required.isEmpty() && (!optional.isEmpty() || prohibited.isEmpty())) {
      required.add(either(optional));
    }
    return new ContextFilter(
        contexts ->
            required.stream().allMatch(each -> each.test.test(contexts))
                && prohibited.stream().noneMatch(each -> each.test.test(contexts)),
        required.stream()
            .map(ContextFilter::anyOf)
            .filter(contexts -> !contexts.isEmpty())
            .findFirst()
            .orElse(Set.of()));
  }

  private static ContextFilter either(List<ContextFilter> filters) {
    Set<BytesRef> anyOf = new HashSet<>();
    if (filters.stream().noneMatch(each -> each.anyOf.isEmpty())) {
      filters.forEach(each -> anyOf.addAll(each.anyOf));
    }
    return new ContextFilter(
        contexts -> filters.stream().anyMatch(each -> each.test.test(contexts)), anyOf);
  }
}
