package dev.graffe.entry;

import dev.graffe.text.Phrase;
import java.io.IOException;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;

/** Cuts entries into their {@link Stretches}. Serves one thread. */
public final class NameStretches {
  private final BytesRefBuilder stretch = new BytesRefBuilder();
  private final Visitor visitor;
  private int position;

  /** Takes stretches. */
  public interface Visitor {
    /** Takes a stretch in UTF-8, which is valid during the call, and its start. */
    void visit(BytesRef stretch, long start) throws IOException;
  }

  /** Prepares to hand stretches to a visitor. */
  public NameStretches(Visitor visitor) {
    this.visitor = visitor;
  }

  /** Visits the stretches of a document's entry, and returns its shape. */
  public short cut(int document, StoredEntry entry) throws IOException {
    if (!entry.offered()) {
      return 0;
    }
    position = 0;
    int letters = Integer.MAX_VALUE;
    int words = Integer.MAX_VALUE;
    for (String text : entry.names()) {
      Phrase name = Phrase.ofName(text);
      letters = Math.min(letters, name.letters().length);
      words = Math.min(words, name.words());
      for (int part = 0; part < name.parts().size(); part++) {
        int first = name.parts().get(part).from();
        for (int from = first; from < first + name.starts(part); from++) {
          visit(document, name, part, from);
        }
      }
    }
    return Stretches.shape(letters, words);
  }

  private void visit(int document, Phrase name, int firstPart, int from) throws IOException {
    stretch.clear();
    int reach = name.reach(firstPart, from);
    for (int at = from, part = firstPart; at < reach; at++) {
      if (at == name.parts().get(part).to()) {
        stretch.append((byte) Stretches.letter(name.parts().get(++part).gap()));
      }
      int letter = name.letters()[at];
      if (letter < 0x80) {
        stretch.append((byte) letter);
      } else {
        stretch.append(new BytesRef(Character.toString(letter)));
      }
    }
    visitor.visit(
        stretch.get(),
        ((long) document << Stretches.DOCUMENT_SHIFT)
            | (from == 0 ? Stretches.STARTS_NAME : 0)
            | ((long) Math.min(Stretches.FAR, position++) << Stretches.POSITION_SHIFT));
  }
}
