package dev.graffe.cli.compare;

import dev.graffe.cli.input.lines.Line;
import dev.graffe.cli.input.lines.Lines;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A record of a FASTA file.
 *
 * @param name the first word of its header
 * @param letters its letters in upper case, without spaces and gap signs
 */
record Sequence(String name, String letters) {
  private static final Pattern SPACES_AND_GAPS = Pattern.compile("(?U)[\\s.-]+");
  private static final Pattern STRAY = Pattern.compile("[^\\p{L}*]");

  /** Reads every record, and refuses a file that has none. */
  static List<Sequence> readFasta(Lines lines) throws IOException {
    List<Sequence> sequences = new ArrayList<>();
    String name = null;
    StringBuilder letters = new StringBuilder();
    for (Line line = lines.next(); line != null; line = lines.next()) {
      String text = line.text().strip();
      if (text.startsWith(">")) {
        if (name != null) {
          sequences.add(new Sequence(name, letters.toString()));
        }
        name = text.substring(1).strip().split("(?U)\\s", 2)[0];
        letters.setLength(0);
      } else if (!text.isEmpty() && !text.startsWith(";")) {
        String place = lines.name() + ":" + line.number() + ": ";
        if (name == null) {
          throw new IOException(place + "expected a FASTA header, as in >name");
        }
        String bare = SPACES_AND_GAPS.matcher(text).replaceAll("");
        Matcher stray = STRAY.matcher(bare);
        if (stray.find()) {
          throw new IOException(place + "'" + stray.group() + "' is not a letter of a sequence");
        }
        letters.append(bare.toUpperCase(Locale.ROOT));
      }
    }
    if (name == null) {
      throw new IOException(lines.name() + ": holds no FASTA record");
    }
    sequences.add(new Sequence(name, letters.toString()));
    return sequences;
  }
}
