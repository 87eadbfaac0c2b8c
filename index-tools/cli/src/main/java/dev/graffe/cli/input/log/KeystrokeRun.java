package dev.graffe.cli.input.log;

import dev.graffe.distance.Metric;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The requests that seem to come from one visitor's typing, and the search that they make. */
final class KeystrokeRun {
  /** The {@link #gap} of a request that is no part of the run. */
  static final int UNRELATED = Integer.MAX_VALUE;

  /** The gap of the next letter. */
  static final int NEXT_LETTER = 1;

  private static final int BACKSPACE = 2;
  private static final int RETYPED = 4;

  /** A client may skip keystrokes, and so add or erase a few letters in one request. */
  private static final int LONGEST_STEP = 3;

  /** Two searches may differ by a letter by chance. This many growing ones are keystrokes. */
  private static final int LEAST_UNMARKED = 3;

  /** Shorter texts are too often alike for a repeat or an edit within them to link two requests. */
  private static final int LEAST_EDITED = 4;

  private static final int EDIT_GAP = gap(RETYPED, LONGEST_STEP) + 1;
  private static final int REPEAT_GAP = EDIT_GAP + 1;

  /** The requests so far, for as long as they may be separate searches. */
  private final List<Request> doubtful = new ArrayList<>();

  private Request last;
  private boolean first = true;

  /** The text from which the visitor began to erase, if nothing was typed since. */
  private @Nullable Request erased;

  /** Whether the search was submitted and counted, and nothing was typed since. */
  private boolean counted;

  /** Whether its two letters seem to have been erased; see {@link #notice}. */
  private boolean takenBack;

  KeystrokeRun(Request request) {
    last = request;
    if (!request.isKeystroke()) {
      doubtful.add(request);
    }
  }

  @Nullable Instant time() {
    return last.time();
  }

  /** Returns how far a request is from being the next of this run: the less, the likelier. */
  int gap(Request next) {
    String from = last.query();
    String to = next.query();
    if (next.route() != last.route()) {
      return UNRELATED;
    } else if (last.typing() && !next.typing()) {
      return submissionGap(from, to);
    } else if (next.typing() ? !last.typing() && !counted : counted) {
      // A client either marks its keystrokes or does not.
      return UNRELATED;
    }
    int kept = commonPrefix(from, to);
    int removed = from.length() - kept;
    int added = to.length() - kept;
    if (removed == 0 && added > 0) {
      return next.isKeystroke() || added <= LONGEST_STEP ? gap(NEXT_LETTER, added) : UNRELATED;
    } else if (!doubtful.isEmpty()) {
      return UNRELATED;
    } else if (added == 0 && removed > 0) {
      // One letter is far more often the start of another visitor's search.
      return removed <= LONGEST_STEP && (kept > 1 || erased != null)
          ? gap(BACKSPACE, removed)
          : UNRELATED;
    } else if (first || to.length() < LEAST_EDITED) {
      return UNRELATED;
    } else if (added == 0) {
      return next.isKeystroke() && !counted ? REPEAT_GAP : UNRELATED;
    } else if (added == 1 && removed <= LONGEST_STEP && !counted) {
      // The backspaces between the two were not sent, or were taken for another visitor's letters.
      return gap(RETYPED, removed);
    }
    boolean edited = Math.abs(added - removed) <= 1 && Metric.OSA.distance(from, to, 1) == 1;
    return edited ? EDIT_GAP : UNRELATED;
  }

  /** Each further letter makes a step less likely, by as much as a backspace. */
  private static int gap(int step, int letters) {
    return step + BACKSPACE * (letters - 1);
  }

  private static int commonPrefix(String first, String second) {
    int length = 0;
    while (length < Math.min(first.length(), second.length())
        && first.charAt(length) == second.charAt(length)) {
      length++;
    }
    return length;
  }

  /**
   * Sees a request that started another run. If that is this run's first letter and this run goes
   * no further than its second, it was a backspace after all.
   */
  void notice(Request started) {
    takenBack |=
        !first
            && started.route() == last.route()
            && last.query().length() == 2
            && last.query().startsWith(started.query());
  }

  /** What is submitted is what was last typed, or has a few letters more. */
  private int submissionGap(String from, String to) {
    if (from.strip().equals(to.strip())) {
      return counted ? UNRELATED : 0;
    }
    return !counted && to.startsWith(from)
        ? gap(NEXT_LETTER, to.length() - from.length())
        : UNRELATED;
  }

  /** Takes the next request, and returns whether it submits the search. */
  boolean add(Request next) {
    boolean submits = last.typing() && !next.typing();
    if (last.query().startsWith(next.query()) && !submits) {
      erased = erased == null ? last : erased;
    } else {
      erased = null;
      counted = submits;
    }
    if (doubtful.size() + 1 >= LEAST_UNMARKED) {
      doubtful.clear();
    } else if (!doubtful.isEmpty()) {
      doubtful.add(next);
    }
    last = next;
    first = false;
    takenBack = false;
    return submits;
  }

  /** Returns the searches that are yet to be counted, now that the run is over. */
  List<Request> end() {
    if (counted || (takenBack && erased == null)) {
      return List.of();
    } else if (!doubtful.isEmpty()) {
      return doubtful;
    }
    // Whoever erases most of the text has given up on it, and does not search for the rest.
    return List.of(
        erased != null && 2 * last.query().length() <= erased.query().length() ? erased : last);
  }
}
