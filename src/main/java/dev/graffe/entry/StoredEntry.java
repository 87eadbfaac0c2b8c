package dev.graffe.entry;

import dev.graffe.io.Bytes;
import dev.graffe.io.SpillingTable;
import dev.graffe.io.Sums;
import dev.graffe.text.Folding;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.jspecify.annotations.Nullable;

/**
 * An entry as the index keeps it. Its collections are never changed once it is made.
 *
 * @param text the spelling that is shown
 * @param weight the sum over all its spellings
 * @param id what names it, if not its text
 * @param aliases its other names
 * @param tags the values of each tag
 * @param fields the value of each stored field
 * @param offered whether it may be offered, or is only accepted
 * @param spellings the weight of each spelling, if it was added in more than one
 * @param occurrences the part of its weight that was counted in running text
 */
public record StoredEntry(
    String text,
    long weight,
    @Nullable String id,
    List<String> aliases,
    Map<String, List<String>> tags,
    Map<String, String> fields,
    boolean offered,
    Map<String, Long> spellings,
    long occurrences) {
  /** How ties between results are broken: by the weight, then the text, then the id. */
  public static final Comparator<StoredEntry> HEAVIEST_FIRST =
      Comparator.comparingLong((StoredEntry entry) -> -entry.weight)
          .thenComparing(StoredEntry::text)
          .thenComparing(entry -> Objects.toString(entry.id, ""));

  private static final int NEVER_OFFERED = 1;
  private static final int HAS_ID = 2;
  private static final int HAS_DETAILS = 4;
  private static final int HAS_OCCURRENCES = 8;
  private static final int MAX_ALIASES = 20_000;
  private static final int LONGEST_IDENTITY = 256;

  /** Returns an entry that has only a text and a weight. */
  public static StoredEntry of(String text, long weight) {
    return new StoredEntry(text, weight, null, List.of(), Map.of(), Map.of(), true, Map.of(), 0);
  }

  /** Returns the entry of a word that running text has some number of times. */
  public static StoredEntry counted(String word, long times) {
    return new StoredEntry(word, times, null, List.of(), Map.of(), Map.of(), true, Map.of(), times);
  }

  /** Returns whether someone entered it, so that it is more than a word found in running text. */
  public boolean isListed() {
    return occurrences == 0 || weight > occurrences;
  }

  /** Returns what two entries share exactly if they are the same entry. */
  public String identity() {
    return id == null ? identityOfText(text) : identityOfId(id);
  }

  /** Returns the identity of the entry with this id. */
  public static String identityOfId(String id) {
    return bounded('#' + id);
  }

  /** Returns the identity of the entry with this text and no id. */
  public static String identityOfText(String text) {
    return identityOfForm(Folding.form(Folding.strip(text)));
  }

  /** Does the same for a text that is its own {@linkplain Folding#form form}. */
  public static String identityOfForm(String form) {
    return bounded('=' + form);
  }

  /** Returns whether a term may be the digest of a longer one. */
  public static boolean mayBeDigest(String term) {
    return term.startsWith("~");
  }

  /** Lucene limits a term's length, so a long one is replaced by its digest. */
  public static String bounded(String term) {
    if (term.length() <= LONGEST_IDENTITY) {
      return term;
    }
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      return '~' + HexFormat.of().formatHex(digest.digest(term.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java runtime has SHA-256", e);
    }
  }

  /** Returns the text, then the aliases. */
  public List<String> names() {
    if (aliases.isEmpty()) {
      return List.of(text);
    }
    List<String> names = new ArrayList<>(List.of(text));
    names.addAll(aliases);
    return names;
  }

  /** Returns the weight of each spelling in which the entry was added. */
  public Map<String, Long> allSpellings() {
    return spellings.isEmpty() ? Map.of(text, weight) : spellings;
  }

  /** Returns this entry with another weight. */
  public StoredEntry withWeight(long newWeight) {
    return new StoredEntry(
        text, newWeight, id, aliases, tags, fields, offered, Map.of(), occurrences);
  }

  /**
   * Returns the one entry that this and a later one of the same text make. Weights add up, the
   * heaviest spelling is shown, aliases and tags unite, and of two values of a field the later one
   * stays.
   */
  public StoredEntry plus(StoredEntry later) {
    Map<String, Long> weights = new LinkedHashMap<>(allSpellings());
    later.allSpellings().forEach((spelling, w) -> weights.merge(spelling, w, Sums::cappedSum));
    String heaviest =
        Collections.max(
                weights.entrySet(),
                Map.Entry.<String, Long>comparingByValue()
                    .thenComparing(Map.Entry.comparingByKey()))
            .getKey();
    Map<String, List<String>> allTags = new LinkedHashMap<>(tags);
    later.tags.forEach((name, values) -> allTags.merge(name, values, StoredEntry::union));
    Map<String, String> allFields = new LinkedHashMap<>(fields);
    allFields.putAll(later.fields);
    return new StoredEntry(
        heaviest,
        Sums.cappedSum(weight, later.weight),
        id,
        aliasesWith(later.aliases),
        allTags,
        allFields,
        offered && later.offered,
        weights.size() == 1 ? Map.of() : weights,
        Sums.cappedSum(occurrences, later.occurrences));
  }

  /**
   * Returns its aliases and some more.
   *
   * @throws IllegalArgumentException if they pass the limit
   */
  public List<String> aliasesWith(List<String> more) {
    List<String> all = more.isEmpty() ? aliases : union(aliases, more);
    if (!more.isEmpty() && GrowingList.characters(all) > MAX_ALIASES) {
      throw new IllegalArgumentException(
          "the aliases of \"%.40s\" pass the limit of %d characters in all"
              .formatted(text, MAX_ALIASES));
    }
    return all;
  }

  /** Returns the strings of both lists, each once, in their order. */
  public static List<String> union(List<String> first, List<String> second) {
    return GrowingList.union(first, second);
  }

  /** Returns a rough size on the heap. */
  public int bytes() {
    long bytes = 112 + 2L * text.length() + (id == null ? 0 : 48 + 2L * id.length());
    bytes += 56L * aliases.size() + 2 * GrowingList.characters(aliases);
    for (List<String> values : tags.values()) {
      bytes += 240L * values.size() + 2 * GrowingList.characters(values);
    }
    for (String value : fields.values()) {
      bytes += 200 + 2L * value.length();
    }
    return (int) Math.min(Integer.MAX_VALUE / 2, bytes + 200L * spellings.size());
  }

  /** Writes all but the weight, which the index keeps apart to sort by. */
  public void write(DataOutput out) throws IOException {
    boolean details =
        !(aliases.isEmpty() && tags.isEmpty() && fields.isEmpty() && spellings.isEmpty());
    out.writeVInt(
        (offered ? 0 : NEVER_OFFERED)
            | (id == null ? 0 : HAS_ID)
            | (details ? HAS_DETAILS : 0)
            | (occurrences > 0 ? HAS_OCCURRENCES : 0));
    out.writeString(text);
    if (id != null) {
      out.writeString(id);
    }
    if (occurrences > 0) {
      out.writeVLong(occurrences);
    }
    if (details) {
      writeList(out, aliases);
      writeMap(out, tags, values -> writeList(out, values));
      writeMap(out, fields, out::writeString);
      writeMap(out, spellings, out::writeVLong);
    }
  }

  /** Reads what {@link #write} wrote. */
  public static StoredEntry read(DataInput in, long weight) throws IOException {
    int flags = in.readVInt();
    String text = Bytes.readString(in);
    String id = (flags & HAS_ID) == 0 ? null : Bytes.readString(in);
    boolean offered = (flags & NEVER_OFFERED) == 0;
    long occurrences = (flags & HAS_OCCURRENCES) == 0 ? 0 : in.readVLong();
    if ((flags & HAS_DETAILS) == 0) {
      return new StoredEntry(
          text, weight, id, List.of(), Map.of(), Map.of(), offered, Map.of(), occurrences);
    }
    return new StoredEntry(
        text,
        weight,
        id,
        readList(in),
        readMap(in, StoredEntry::readList),
        readMap(in, Bytes::readString),
        offered,
        readMap(in, DataInput::readVLong),
        occurrences);
  }

  /** Reads no more of a record than its text and id. */
  public static String readSortKey(DataInput in) throws IOException {
    int flags = in.readVInt();
    String text = Bytes.readString(in);
    return (flags & HAS_ID) == 0 ? text : text + '\0' + Bytes.readString(in);
  }

  private interface ValueWriter<V> {
    void write(V value) throws IOException;
  }

  private static <V> void writeMap(DataOutput out, Map<String, V> map, ValueWriter<V> values)
      throws IOException {
    out.writeVInt(map.size());
    for (Map.Entry<String, V> entry : map.entrySet()) {
      out.writeString(entry.getKey());
      values.write(entry.getValue());
    }
  }

  private static <V> Map<String, V> readMap(DataInput in, SpillingTable.Decoder<V> values)
      throws IOException {
    int size = in.readVInt();
    if (size == 0) {
      return Map.of();
    }
    Map<String, V> map = new LinkedHashMap<>(4);
    for (int i = 0; i < size; i++) {
      map.put(Bytes.readString(in), values.read(in));
    }
    return map;
  }

  private static void writeList(DataOutput out, List<String> strings) throws IOException {
    out.writeVInt(strings.size());
    for (String string : strings) {
      out.writeString(string);
    }
  }

  private static List<String> readList(DataInput in) throws IOException {
    List<String> strings = new ArrayList<>(1);
    for (int left = in.readVInt(); left > 0; left--) {
      strings.add(Bytes.readString(in));
    }
    return List.copyOf(strings);
  }
}
