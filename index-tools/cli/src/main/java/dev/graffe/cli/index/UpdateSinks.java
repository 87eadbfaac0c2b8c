package dev.graffe.cli.index;

import dev.graffe.Changes;
import dev.graffe.Entry;
import dev.graffe.FuzzyIndex;
import dev.graffe.FuzzyIndexWriter;
import dev.graffe.HunspellDictionary;
import dev.graffe.WordPair;
import dev.graffe.cli.input.entries.EntryFile;
import dev.graffe.cli.input.entries.FileColumns;
import dev.graffe.cli.input.entries.RememberedColumns;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.lucene.util.IOConsumer;
import org.jspecify.annotations.Nullable;

/** Turns the rows of an update's files into changes, and gathers what the user must be told. */
final class UpdateSinks {
  private final FuzzyIndexWriter writer;
  private final Progress progress;
  private final LostValues lost;
  private final ListedNames listed;
  private final boolean reweights;
  private final @Nullable String idColumn;
  private final Set<String> filesWithoutIds = new LinkedHashSet<>();

  /**
   * Prepares the changes to an index.
   *
   * @param before that index, open for reading
   * @param reweights whether a file of weights follows, which may name the entries that are added
   */
  UpdateSinks(
      FuzzyIndexWriter writer,
      FuzzyIndex before,
      LostValues lost,
      Progress progress,
      boolean reweights) {
    this.writer = writer;
    this.progress = progress;
    this.lost = lost;
    this.reweights = reweights;
    listed = new ListedNames(before);
    idColumn = RememberedColumns.of(before.options()).one(RememberedColumns.Kind.ID);
  }

  EntryFile.Sink adding() {
    return new Entries(false);
  }

  EntryFile.Sink replacing() {
    return new Entries(true);
  }

  EntryFile.Sink removing() {
    return new Names(this::remove);
  }

  EntryFile.Sink reweighting() {
    return new Names(this::reweight);
  }

  /** Returns the warnings on an update that was committed. */
  List<String> warnings(Changes changes) {
    List<String> warnings = new ArrayList<>(changes.replaced() > 0 ? lost.warnings() : List.of());
    for (String file : filesWithoutIds) {
      warnings.add(
          "warning: %s has no column '%s', so its rows have no ids and replace no entry that has one; add it or name another with --id"
              .formatted(file, idColumn));
    }
    if (changes.notFound() > 0) {
      warnings.add(
          "warning: rows that named no entry: "
              + changes.notFound()
              + " (an entry with an id is named by that id)");
    }
    return warnings;
  }

  private void remove(Entry entry) throws IOException {
    if (entry.id().isPresent()) {
      writer.removeById(entry.id().get());
    } else {
      writer.remove(entry.text());
    }
  }

  private void reweight(Entry entry) throws IOException {
    if (entry.id().isPresent()) {
      writer.reweightById(entry.id().get(), entry.weight());
    } else {
      writer.reweight(entry.text(), entry.weight());
    }
  }

  /** Takes rows that are whole entries. */
  private final class Entries implements EntryFile.Sink {
    private final boolean replaces;
    private FileColumns file = FileColumns.ofList("the dictionary");
    private boolean safe;

    Entries(boolean replaces) {
      this.replaces = replaces;
    }

    @Override
    public void columns(FileColumns columns) {
      file = columns;
      safe = lost.isSafe(columns);
      if (idColumn != null && columns.id() == null && !columns.header().isEmpty()) {
        filesWithoutIds.add(columns.file());
      }
    }

    @Override
    public void accept(Entry entry) throws IOException {
      if (replaces) {
        writer.replace(entry);
      } else {
        writer.add(entry);
      }
      if (!safe && (replaces || entry.id().isPresent())) {
        lost.replace(entry, file);
      }
      if (reweights) {
        listed.include(entry);
      }
      progress.countRow();
    }

    @Override
    public void dictionary(HunspellDictionary dictionary) throws IOException {
      writer.addDictionary(dictionary);
    }

    @Override
    public void pair(WordPair pair) throws IOException {
      if (!replaces) {
        writer.addPair(pair);
      }
    }
  }

  /** Takes rows that only name entries. */
  private final class Names implements EntryFile.Sink {
    private final IOConsumer<Entry> change;

    Names(IOConsumer<Entry> change) {
      this.change = change;
    }

    @Override
    public boolean isId(String name) {
      return listed.isId(name);
    }

    @Override
    public void accept(Entry entry) throws IOException {
      change.accept(entry);
      progress.countRow();
    }
  }
}
