package dev.graffe.opensearch;

import dev.graffe.ShardCandidates;
import java.io.IOException;
import java.util.List;
import org.opensearch.core.common.io.stream.StreamInput;
import org.opensearch.core.common.text.Text;
import org.opensearch.search.suggest.term.TermSuggestion;
import org.opensearch.search.suggest.term.TermSuggestionBuilder.SuggestMode;

/** The reply of {@code graffe_term}: an entry for each word, as the term suggester gives. */
final class WordSuggestion extends SummedSuggestion<TermSuggestion.Entry> {
  private final WordSuggestionBuilder request;

  WordSuggestion(String name, WordSuggestionBuilder request, String typed, Survey survey) {
    super(name, request.wanted(), typed, survey);
    this.request = request;
  }

  WordSuggestion(StreamInput in, ErrorModels models) throws IOException {
    super(in);
    this.request = new WordSuggestionBuilder(in, models);
  }

  @Override
  WordSuggestion ranked(Survey all) {
    WordSuggestion reply = new WordSuggestion(name, request, typed, all);
    for (TypedWord word : all.words()) {
      TermSuggestion.Entry entry =
          new TermSuggestion.Entry(
              new Text(word.in(typed)), word.start(), word.end() - word.start());
      for (dev.graffe.Suggestion found : suggestions(word, all.candidates())) {
        int documents = (int) Math.min(found.weight(), Integer.MAX_VALUE);
        entry.addOption(
            new TermSuggestion.Entry.Option(
                new Text(found.text()), documents, (float) found.score()));
      }
      reply.addTerm(entry);
    }
    return reply;
  }

  private List<dev.graffe.Suggestion> suggestions(TypedWord word, ShardCandidates candidates) {
    String spelt = word.in(typed);
    long count = candidates.count(spelt);
    boolean onlyMissing = request.mode == SuggestMode.MISSING;
    if (!request.isLongEnough(spelt) || (onlyMissing && count > 0 && word.indexed())) {
      return List.of();
    }
    long least = Math.max(request.minDocFreq, request.mode == SuggestMode.POPULAR ? count + 1 : 0);
    // With no edits it is the typed word, which is news only if other capitals or accents find it.
    return candidates.suggest(spelt, request.spelling.options(request.top())).stream()
        .filter(
            found ->
                found.edits() == 0
                    ? !word.indexed() && found.weight() >= request.minDocFreq
                    : !(onlyMissing && count > 0) && found.weight() >= least)
        .limit(size)
        .toList();
  }

  @Override
  WordSuggestionBuilder request() {
    return request;
  }

  @Override
  String shape() {
    return "term";
  }

  @Override
  protected TermSuggestion.Entry newEntry(StreamInput in) throws IOException {
    return new TermSuggestion.Entry(in);
  }
}
