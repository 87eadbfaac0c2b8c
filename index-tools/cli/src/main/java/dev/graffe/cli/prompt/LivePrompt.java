package dev.graffe.cli.prompt;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graffe.Match;
import dev.graffe.SearchResult;
import dev.graffe.cli.output.SearchPage;
import dev.graffe.cli.process.StopSignals;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jline.terminal.Attributes;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.AttributedString;
import org.jline.utils.Display;
import org.jline.utils.NonBlockingReader;

/** A prompt on the terminal whose results follow each key. */
public final class LivePrompt {
  private static final int CTRL_C = 3;
  private static final int CTRL_D = 4;
  private static final int CTRL_U = 21;
  private static final int CTRL_W = 23;
  private static final int ESCAPE = 27;
  private static final int DELETE = 127;

  /** The bytes that one key sends come closer together than this. */
  private static final long SEQUENCE_MILLIS = 50;

  /** How long a signal may wait to be seen. */
  private static final long SIGNAL_MILLIS = 100;

  /** The result that was picked, and the query that found it. */
  public record Choice<T>(String typed, T result) {}

  private LivePrompt() {}

  /**
   * Prompts until a result is picked or the person leaves, and puts the terminal back as it was.
   *
   * @param search answers a query, or refuses it with an {@link IllegalArgumentException}
   */
  public static Optional<Choice<Match>> complete(Function<String, List<Match>> search)
      throws IOException {
    return ask(typed -> Listing.of(search.apply(typed)));
  }

  /** Prompts like {@link #complete}, and shows fields, missing words, the total and facets too. */
  public static Optional<Choice<SearchResult>> search(Function<String, SearchPage> search)
      throws IOException {
    return ask(typed -> Listing.of(search.apply(typed)));
  }

  private static <T> Optional<Choice<T>> ask(Function<String, Listing<T>> search)
      throws IOException {
    try (StopSignals signals = new StopSignals();
        Terminal terminal =
            TerminalBuilder.builder()
                .system(true)
                .nativeSignals(false)
                .encoding(UTF_8)
                .stdinEncoding(UTF_8)
                .stdoutEncoding(UTF_8)
                .graphemeCluster(false)
                .build()) {
      Attributes before = terminal.enterRawMode();
      Attributes raw = terminal.getAttributes();
      raw.setLocalFlag(Attributes.LocalFlag.ISIG, false);
      terminal.setAttributes(raw);
      Display display = new Display(terminal, false);
      try {
        SearchBox<T> box = new SearchBox<>(search);
        return edit(box, terminal.reader(), signals::hasOne, () -> draw(box, terminal, display));
      } finally {
        display.update(new ArrayList<>(), 0);
        terminal.flush();
        terminal.setAttributes(before);
      }
    }
  }

  static <T> Optional<Choice<T>> edit(
      SearchBox<T> box, NonBlockingReader keys, BooleanSupplier stopped, Runnable draw)
      throws IOException {
    while (true) {
      draw.run();
      int key = NonBlockingReader.READ_EXPIRED;
      while (key == NonBlockingReader.READ_EXPIRED && !stopped.getAsBoolean()) {
        key = keys.read(SIGNAL_MILLIS);
      }
      switch (key) {
        case NonBlockingReader.READ_EXPIRED, NonBlockingReader.EOF, CTRL_C, CTRL_D -> {
          return Optional.empty();
        }
        case '\r', '\n' -> {
          if (box.choice().isPresent()) {
            return box.choice();
          }
        }
        case '\b', DELETE -> box.eraseLetter();
        case CTRL_W -> box.eraseWord();
        case CTRL_U -> box.eraseAll();
        case ESCAPE -> box.move(arrow(keys));
        default -> {
          if (Character.isHighSurrogate((char) key)) {
            box.type(new String(new char[] {(char) key, (char) keys.read()}));
          } else if (!Character.isISOControl(key)) {
            box.type(Character.toString(key));
          }
        }
      }
    }
  }

  /** Reads all the rest of an escape sequence: -1 for Up, 1 for Down and 0 for any other key. */
  private static int arrow(NonBlockingReader keys) throws IOException {
    int next = keys.peek(SEQUENCE_MILLIS);
    if (next != '[' && next != 'O') {
      return 0;
    }
    keys.read();
    do {
      next = keys.read(SEQUENCE_MILLIS);
    } while (next >= ' ' && next < '@');
    return switch (next) {
      case 'A' -> -1;
      case 'B' -> 1;
      default -> 0;
    };
  }

  private static void draw(SearchBox<?> box, Terminal terminal, Display display) {
    Size size = terminal.getSize();
    int columns = size.getColumns() > 1 ? size.getColumns() : 80;
    int rows = size.getRows() > 0 ? size.getRows() : 24;
    display.resize(Size.of(columns, rows));
    List<AttributedString> lines = new ArrayList<>(box.lines(columns - 1, rows));
    display.update(lines, lines.get(0).columnLength());
    terminal.flush();
  }
}
