package dev.graffe.cli.batch;

import dev.graffe.cli.input.lines.BadRowException;
import dev.graffe.cli.input.lines.Line;
import dev.graffe.cli.input.lines.Lines;
import dev.graffe.cli.process.ExitStatus;
import dev.graffe.cli.process.Streams;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.util.IOFunction;

/**
 * Answers queries on all cores, and writes the replies in input order. All replies are flushed
 * before it blocks for more input, so another program can drive it through a pipe. A refused query
 * is reported, the rest still run, and the exit status becomes 1.
 */
final class Batch {
  private final Streams streams;
  private int status = ExitStatus.DONE;

  private Batch(Streams streams) {
    this.streams = streams;
  }

  /** Answers arguments, and returns the exit status. */
  static int answer(Streams streams, List<String> queries, IOFunction<String, Reply> answer)
      throws IOException {
    Batch batch = new Batch(streams);
    try (OrderedExecutor work = new OrderedExecutor(streams::flush)) {
      for (int i = 0; i < queries.size(); i++) {
        String place = queries.size() > 1 ? "query " + (i + 1) + ": " : "";
        batch.add(work, place, queries.get(i), answer);
      }
      work.finish();
    }
    return batch.status;
  }

  /**
   * Answers lines, and returns the exit status.
   *
   * @param unreadable gives the reply to a line that is not text, from the reason
   */
  static int answer(
      Streams streams,
      Lines lines,
      IOFunction<String, Reply> answer,
      IOFunction<String, Reply> unreadable)
      throws IOException {
    Batch batch = new Batch(streams);
    try (OrderedExecutor work = new OrderedExecutor(streams::flush)) {
      // The LF of a CRLF may come apart, and shares the fate of its line.
      long lastUnreadable = 0;
      while (true) {
        if (!lines.hasLineReady()) {
          work.finish();
        }
        try {
          Line line = lines.next();
          if (line == null) {
            break;
          } else if (line.number() != lastUnreadable) {
            batch.add(work, lines.name() + ": line " + line.number() + ": ", line.text(), answer);
          }
        } catch (BadRowException e) {
          lastUnreadable = lines.number();
          batch.add(work, "", String.valueOf(e.getMessage()), unreadable);
        }
      }
    }
    lines.report().warnings().forEach(streams::note);
    return batch.status;
  }

  private void add(
      OrderedExecutor work, String place, String query, IOFunction<String, Reply> answer)
      throws IOException {
    work.add(
        query.length(),
        () -> {
          Reply reply = answer.apply(query);
          return () -> write(place, reply);
        });
  }

  private void write(String place, Reply reply) throws IOException {
    if (reply.refusal() != null) {
      status = ExitStatus.BAD_DATA;
      streams.flush();
      streams.error(place + reply.refusal());
    }
    streams.write(reply.text());
  }
}
