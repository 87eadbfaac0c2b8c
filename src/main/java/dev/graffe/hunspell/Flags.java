package dev.graffe.hunspell;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A set of flags, each by the number that {@link FlagSyntax} gave it. */
final class Flags {
  /** The number of a flag that a dictionary does not declare, which no set has. */
  static final int UNSET = 0;

  static final Flags NONE = new Flags(IntStream.empty());

  private final int[] sorted;

  Flags(IntStream numbers) {
    sorted = numbers.sorted().distinct().toArray();
  }

  boolean has(int flag) {
    return Arrays.binarySearch(sorted, flag) >= 0;
  }

  /** Returns the numbers, which the caller must not change. */
  int[] numbers() {
    return sorted;
  }

  /** Returns them as they follow a word under {@code FLAG num}. */
  String afterWord() {
    return sorted.length == 0
        ? ""
        : Arrays.stream(sorted)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(",", "/", ""));
  }
}
