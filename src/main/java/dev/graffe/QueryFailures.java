package dev.graffe;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;

/**
 * Tells the failures of a query apart. Queries verify no checksums, so damage shows in many ways.
 */
final class QueryFailures {
  private QueryFailures() {}

  /** Carries a caller's own exception past the place where it would be taken for damage. */
  private static final class VisitorFailure extends RuntimeException {
    private static final long serialVersionUID = 1;
    final RuntimeException thrown;

    VisitorFailure(RuntimeException thrown) {
      this.thrown = thrown;
    }
  }

  /** Calls a caller's visitor. */
  static <T> void visit(Consumer<T> visitor, T item) {
    try {
      visitor.accept(item);
    } catch (RuntimeException e) {
      throw new VisitorFailure(e);
    }
  }

  /** Returns what a caller is to get in place of an exception. */
  static RuntimeException explained(RuntimeException e) {
    if (e instanceof VisitorFailure own) {
      return own.thrown;
    }
    StackTraceElement[] trace = e.getStackTrace();
    String thrower = trace.length == 0 ? "" : trace[0].getClassName();
    boolean damage =
        e instanceof IndexOutOfBoundsException
            || e instanceof NegativeArraySizeException
            // Lucene leaves out a buffer where a term's statistics say that it is not needed.
            || (e instanceof NullPointerException && thrower.contains(".lucene.codecs."))
            // A stored letter is no code point.
            || (e instanceof IllegalArgumentException && thrower.startsWith("java.lang.String"))
            // Lucene's readers of arrays and packed numbers declare no exception for bad bytes.
            || (e.getClass() == RuntimeException.class && thrower.contains(".lucene."));
    return damage
        ? new UncheckedIOException(new IOException("the index seems damaged: check it", e))
        : e;
  }
}
