package dev.graffe.trie;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;

/** The up to 31 commonest letters of a trie, which its nodes list in a bitmap. */
public final class Alphabet {
  /** The symbol of every letter that has none of its own. */
  public static final int RARE = 31;

  private static final int DIRECT = 0x800;

  private final int[] letters;
  private final byte[] direct = new byte[DIRECT];

  private Alphabet(int[] letters) {
    this.letters = letters;
    Arrays.fill(direct, (byte) RARE);
    for (int symbol = 0; symbol < letters.length; symbol++) {
      if (letters[symbol] < DIRECT) {
        direct[letters[symbol]] = (byte) symbol;
      }
    }
  }

  /** Returns the letter's place in a node's bitmap, or {@link #RARE}. */
  public int symbol(int letter) {
    if (letter < DIRECT) {
      return direct[letter];
    }
    int found = Arrays.binarySearch(letters, letter);
    return found < 0 ? RARE : found;
  }

  /** Returns the letter of a symbol below {@link #size}. */
  public int letter(int symbol) {
    return letters[symbol];
  }

  /** Returns the number of letters that have a symbol. */
  public int size() {
    return letters.length;
  }

  void write(DataOutput out) throws IOException {
    out.writeByte((byte) letters.length);
    for (int letter : letters) {
      out.writeVInt(letter);
    }
  }

  static Alphabet read(DataInput in) throws IOException {
    int[] letters = new int[in.readByte() & RARE];
    for (int i = 0; i < letters.length; i++) {
      letters[i] = in.readVInt();
    }
    return new Alphabet(letters);
  }

  /** Counts letters to choose an alphabet. */
  static final class LetterCounts {
    private final long[] direct = new long[DIRECT];
    private final Map<Integer, Long> others = new HashMap<>();

    void add(int[] word) {
      for (int letter : word) {
        if (letter < DIRECT) {
          direct[letter]++;
        } else {
          others.merge(letter, 1L, Long::sum);
        }
      }
    }

    Alphabet commonest() {
      Map<Integer, Long> counts = new HashMap<>(others);
      for (int letter = 0; letter < DIRECT; letter++) {
        if (direct[letter] > 0) {
          counts.put(letter, direct[letter]);
        }
      }
      return new Alphabet(
          counts.entrySet().stream()
              .sorted(
                  Map.Entry.<Integer, Long>comparingByValue(Comparator.reverseOrder())
                      .thenComparing(Map.Entry.comparingByKey()))
              .limit(RARE)
              .mapToInt(Map.Entry::getKey)
              .sorted()
              .toArray());
    }
  }
}
