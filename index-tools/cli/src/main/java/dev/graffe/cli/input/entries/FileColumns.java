package dev.graffe.cli.input.entries;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The parts of an entry that some rows have a column for, be its cells empty or not.
 *
 * @param file the name of the file, as messages give it
 * @param header the names of all columns if the file is a table of the user's, and otherwise none
 * @param text the column of the text, which a list lacks
 * @param weight the column of the weight
 * @param id the column of the id
 * @param hasAliases whether a column holds aliases
 * @param tags the names of the tags
 * @param fields the names of the fields
 */
public record FileColumns(
    String file,
    List<String> header,
    @Nullable String text,
    @Nullable String weight,
    @Nullable String id,
    boolean hasAliases,
    Set<String> tags,
    Set<String> fields) {
  /** Returns the columns of a file that has none. */
  public static FileColumns ofList(String file) {
    return new FileColumns(file, List.of(), null, null, null, false, Set.of(), Set.of());
  }

  /** Tells whether the rows have no named columns. */
  public boolean isList() {
    return text == null;
  }
}
