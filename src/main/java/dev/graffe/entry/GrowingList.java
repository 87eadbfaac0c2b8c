package dev.graffe.entry;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Set;

/**
 * An immutable list of distinct strings, from which a longer one is made in the time that its new
 * members take. The two share their storage, which only ever grows at its end. Safe to share.
 */
final class GrowingList extends AbstractList<String> implements RandomAccess {
  /** A shorter list is quicker to copy. */
  private static final int SHORTEST = 16;

  private final Storage storage;
  private final int size;
  private final long characters;

  private static final class Storage {
    final List<String> members = new ArrayList<>();
    final Map<String, Integer> places = new HashMap<>();
  }

  private GrowingList(Storage storage, int size, long characters) {
    this.storage = storage;
    this.size = size;
    this.characters = characters;
  }

  /** Returns the strings of both lists, each once, in their order. */
  static List<String> union(List<String> first, List<String> second) {
    if (first.size() + second.size() < SHORTEST) {
      Set<String> all = new LinkedHashSet<>(first);
      all.addAll(second);
      return List.copyOf(all);
    }
    GrowingList start = first instanceof GrowingList own ? own : empty().plus(first);
    return start.plus(second);
  }

  private static GrowingList empty() {
    return new GrowingList(new Storage(), 0, 0);
  }

  private GrowingList plus(List<String> more) {
    GrowingList list = this;
    for (String string : more) {
      list = list.plus(string);
    }
    return list;
  }

  private GrowingList plus(String string) {
    synchronized (storage) {
      int place = storage.places.getOrDefault(string, storage.members.size());
      if (place < size) {
        return this;
      } else if (place == size) {
        if (place == storage.members.size()) {
          storage.members.add(string);
          storage.places.put(string, place);
        }
        return new GrowingList(storage, size + 1, characters + string.length());
      }
    }
    // Another list has grown from this one in another way.
    return empty().plus(this).plus(string);
  }

  /** Returns the length of all strings of a list. */
  static long characters(List<String> strings) {
    if (strings instanceof GrowingList own) {
      return own.characters;
    }
    long characters = 0;
    for (String string : strings) {
      characters += string.length();
    }
    return characters;
  }

  @Override
  public String get(int index) {
    synchronized (storage) {
      return storage.members.get(Objects.checkIndex(index, size));
    }
  }

  @Override
  public int size() {
    return size;
  }
}
