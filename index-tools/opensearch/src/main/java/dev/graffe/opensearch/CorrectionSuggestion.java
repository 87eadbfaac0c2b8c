package dev.graffe.opensearch;

import dev.graffe.Correction;
import java.io.IOException;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Stream;
import org.opensearch.core.common.io.stream.StreamInput;
import org.opensearch.core.common.io.stream.StreamOutput;
import org.opensearch.core.common.text.Text;
import org.opensearch.core.xcontent.XContentBuilder;
import org.opensearch.search.suggest.phrase.PhraseSuggestion;

/** The reply of {@code graffe_phrase}: one entry, as the phrase suggester gives, with advice. */
final class CorrectionSuggestion extends SummedSuggestion<CorrectionSuggestion.AdvisedEntry> {
  private final CorrectionBuilder request;

  CorrectionSuggestion(String name, CorrectionBuilder request, String typed, Survey survey) {
    super(name, request.wanted(), typed, survey);
    this.request = request;
  }

  CorrectionSuggestion(StreamInput in, ErrorModels models) throws IOException {
    super(in);
    this.request = new CorrectionBuilder(in, models);
  }

  @Override
  CorrectionSuggestion ranked(Survey all) {
    Correction best = all.candidates().correct(typed, request.spelling.options(request.top()));
    AdvisedEntry entry = new AdvisedEntry(typed, best.advice());
    Float minScore = request.minScore;
    if (minScore != null || best.advice() != Correction.Advice.SILENT) {
      Stream.concat(Stream.of(best), best.alternatives().stream())
          .filter(
              reading ->
                  reading.changed() && (minScore == null || reading.confidence() >= minScore))
          .sorted(Comparator.comparingDouble(Correction::confidence).reversed())
          .limit(size)
          .forEach(reading -> entry.addOption(option(reading)));
    }
    CorrectionSuggestion reply = new CorrectionSuggestion(name, request, typed, all);
    reply.addTerm(entry);
    return reply;
  }

  private PhraseSuggestion.Entry.Option option(Correction reading) {
    Highlight highlight = request.highlight;
    return new PhraseSuggestion.Entry.Option(
        new Text(reading.text()),
        highlight == null ? null : new Text(highlight.mark(typed, reading)),
        (float) reading.confidence());
  }

  @Override
  CorrectionBuilder request() {
    return request;
  }

  @Override
  String shape() {
    return "phrase";
  }

  @Override
  protected AdvisedEntry newEntry(StreamInput in) throws IOException {
    return new AdvisedEntry(in);
  }

  /** The phrase suggester's entry, with what a search box should do about its first option. */
  static final class AdvisedEntry extends PhraseSuggestion.Entry {
    private final String advice;

    AdvisedEntry(String typed, Correction.Advice advice) {
      super(new Text(typed), 0, typed.length());
      this.advice = advice.name().toLowerCase(Locale.ROOT);
    }

    AdvisedEntry(StreamInput in) throws IOException {
      super(in);
      this.advice = in.readString();
    }

    @Override
    public void writeTo(StreamOutput out) throws IOException {
      super.writeTo(out);
      out.writeString(advice);
    }

    @Override
    public XContentBuilder toXContent(XContentBuilder json, Params params) throws IOException {
      return super.toXContent(json, params).field("advice", advice);
    }
  }
}
