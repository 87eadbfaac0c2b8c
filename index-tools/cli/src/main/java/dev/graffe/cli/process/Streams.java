package dev.graffe.cli.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graffe.cli.input.lines.Inputs;
import dev.graffe.cli.output.Printable;
import java.io.Console;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A command's input, results and messages. All that is written is UTF-8. */
public final class Streams {
  // The bits of a POSIX file mode: S_IFMT and S_IFCHR.
  private static final int FILE_TYPE = 0xF000;
  private static final int CHARACTER_DEVICE = 0x2000;

  private final Inputs inputs;
  private final Writer out;
  private final PrintStream err;
  private final boolean standard;

  /** Whoever was reading the results has gone, as {@code head} does. */
  public static final class ClosedPipeException extends IOException {
    private static final long serialVersionUID = 1L;

    ClosedPipeException(IOException cause) {
      super(cause);
    }
  }

  public Streams(InputStream in, OutputStream out, OutputStream err) {
    this.standard = in.equals(System.in);
    this.inputs = new Inputs(in);
    this.out = new OutputStreamWriter(out, UTF_8);
    this.err = new PrintStream(err, true, UTF_8);
  }

  public Inputs inputs() {
    return inputs;
  }

  /** Tells whether both the input and the results are on a terminal that can redraw. */
  @SuppressWarnings("SystemConsoleNull") // Java 22 to 24 give a console for pipes too: ask it.
  public boolean isTerminal() {
    Console console = standard ? System.console() : null;
    if (console == null || "dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      return Runtime.version().feature() < 22
          || (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }

  /** Tells whether the input is known to be a terminal or the null device, wherever results go. */
  public boolean isInputADevice() {
    try {
      return standard
          && ((int) Files.getAttribute(Path.of("/dev/stdin"), "unix:mode") & FILE_TYPE)
              == CHARACTER_DEVICE;
    } catch (IOException | UnsupportedOperationException e) {
      return isTerminal();
    }
  }

  /** Writes lines of results, and flushes them. */
  public void print(List<String> lines) throws IOException {
    write(printable(lines));
    flush();
  }

  /** Returns lines as one text, with their control characters escaped. */
  public static String printable(List<String> lines) {
    StringBuilder text = new StringBuilder();
    for (String line : lines) {
      text.append(Printable.of(line)).append('\n');
    }
    return text.toString();
  }

  /** Writes text as it is. It may wait in a buffer until {@link #flush}. */
  public void write(String text) throws IOException {
    try {
      out.write(text);
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  public void flush() throws IOException {
    try {
      out.flush();
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  private static IOException unwritable(IOException cause) {
    String reason = String.valueOf(cause.getMessage());
    return reason.contains("pipe") || reason.equals(wordsForAClosedPipe())
        ? new ClosedPipeException(cause)
        : new IOException("cannot write the results: " + reason, cause);
  }

  /** Java gives no error number, and the system's message is in the user's language. */
  private static @Nullable String wordsForAClosedPipe() {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
        return null;
      }
    } catch (IOException closed) {
      return closed.getMessage();
    }
  }

  /** Writes a line of progress or summary. */
  public void note(String line) {
    err.print(Printable.of(line) + "\n");
  }

  /** Writes the one line that says what went wrong. */
  public void error(String reason) {
    note("graffe: " + reason);
  }
}
