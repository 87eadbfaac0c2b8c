package dev.graffe;

import dev.graffe.build.ConvertedCopies;
import dev.graffe.channel.LazyTables;
import dev.graffe.search.Similarity;
import dev.graffe.store.Checker;
import dev.graffe.store.IndexFolder;
import dev.graffe.store.Manifest;
import dev.graffe.store.Snapshot;
import dev.graffe.text.Hangul;
import dev.graffe.words.TrieVocabulary;
import dev.graffe.words.Vocabulary;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.IOFunction;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * An index, open for queries. Opening maps its files and builds nothing; once it has had some
 * hundreds of queries, it keeps up to about 25 MB on the heap for each segment, to find words
 * faster. It is safe to share among threads, and each query sees one commit.
 *
 * <p>A query is refused with an {@link IllegalArgumentException} if it has a word of more than 63
 * letters. A query for entries may have 256 words and 1,000 characters. An empty query has an empty
 * result. If the files cannot be read, a query throws {@link UncheckedIOException}; after {@link
 * #close}, {@link IllegalStateException}.
 */
public final class FuzzyIndex implements Closeable {

  private final Directory directory;
  private final @Nullable Directory owned;

  private volatile @Nullable View current;

  private record View(
      Snapshot snapshot,
      IndexOptions options,
      Background background,
      LazyTables model,
      Similarity ofSearch,
      Similarity ofNames) {
    static View open(Directory directory) throws IOException {
      Snapshot snapshot = ConvertedCopies.ofUser().open(directory);
      try {
        IndexOptions options = IndexOptions.of(snapshot.manifest().settings());
        Background background = new Background(directory, options);
        // The last query on this commit closes its reader, and so its background.
        snapshot.reader().getReaderCacheHelper().addClosedListener(key -> background.close());
        return new View(
            snapshot,
            options,
            background,
            new LazyTables(options::model),
            Similarity.ofSearch(snapshot),
            Similarity.ofNames(snapshot));
      } catch (IllegalArgumentException e) {
        snapshot.reader().close();
        throw new IOException("the index's model needs a newer Graffe: " + e.getMessage(), e);
      }
    }

    WordQueries words(SearchOptions search) throws IOException {
      return new WordQueries(new TrieVocabulary(snapshot), search, model);
    }

    SearchQuery search(String query, SearchOptions search) throws IOException {
      return new SearchQuery(snapshot, ofSearch, query, search, model);
    }

    EntryQueries entries(String query, SearchOptions search) {
      return new EntryQueries(snapshot, query, search, model);
    }
  }

  private FuzzyIndex(Directory directory, @Nullable Directory owned) throws IOException {
    this.directory = directory;
    this.owned = owned;

    this.current = View.open(directory);
  }

  /**
   * Opens the index in a folder. One of an older format is left as it is, and converted into a copy
   * in the user's cache, which takes as long as building it. {@link FuzzyIndexWriter#upgrade(Path)}
   * converts it for good.
   *
   * @throws IOException if there is none, or it is foreign, damaged or of a newer format
   */
  public static FuzzyIndex open(Path folder) throws IOException {
    Directory directory = IndexFolder.existing(folder);
    try {
      return new FuzzyIndex(directory, directory);
    } catch (IOException | RuntimeException e) {
      IOUtils.closeWhileHandlingException(directory);
      throw e;
    }
  }

  /** Opens the index in a Lucene directory, which stays the caller's to close. */
  public static FuzzyIndex open(Directory directory) throws IOException {
    return new FuzzyIndex(directory, null);
  }

  /**
   * Reads the whole index in a folder, verifying every checksum and the tries against the terms.
   *
   * @return a line for each fault, or none if the index is whole
   * @throws IOException if the folder holds no index
   */
  public static List<String> check(Path folder) throws IOException {
    try (Directory directory = IndexFolder.existing(folder)) {
      return check(directory);
    }
  }

  /** Checks the index in a Lucene directory. */
  public static List<String> check(Directory directory) throws IOException {
    return Checker.check(directory);
  }

  /** Returns the options that the index was built with. */
  public IndexOptions options() {
    return view().options();
  }

  /** Returns what the index holds. */
  public IndexStats stats() {
    return query(
        view -> {
          Snapshot snapshot = view.snapshot();
          Manifest totals = snapshot.manifest();
          return new IndexStats(
              snapshot.commit().format(),
              totals.entries().count(),
              totals.words().count(),
              totals.pairs().count(),
              snapshot.commit().segments(),
              snapshot.commit().bytes());
        });
  }

  /** Returns the names of the tags that its entries have, in order. */
  public Set<String> tags() {
    return view().snapshot().manifest().tags().keySet();
  }

  /**
   * Visits every entry. With the pairs, the dictionaries and the options, they rebuild an index
   * that answers alike, but for the words that fell below the minimum count, which it has not seen.
   */
  public void forEachEntry(Consumer<Entry> visitor) {
    query(
        view ->
            view.snapshot()
                .forEachEntry(stored -> QueryFailures.visit(visitor, new Entry(stored))));
  }

  /** Visits every word pair that has a count apart from the entries, without case or accents. */
  public void forEachPair(Consumer<WordPair> visitor) {
    query(
        view ->
            view.snapshot()
                .forEachPair(
                    (first, second, loaded, counted) -> {
                      if (loaded > 0 || counted > 0) {
                        QueryFailures.visit(
                            visitor,
                            new WordPair(
                                Hangul.compose(first), Hangul.compose(second), loaded, counted));
                      }
                    }));
  }

  /** Returns the {@linkplain FuzzyIndexWriter#addDictionary dictionaries} that it keeps. */
  public List<HunspellDictionary> dictionaries() {
    return query(
        view ->
            view.snapshot().dictionaries().files().stream().map(HunspellDictionary::new).toList());
  }

  /** Returns the five likeliest words. */
  public List<Suggestion> suggest(String word) {
    return suggest(word, SearchOptions.defaults());
  }

  /**
   * Returns the words that were most likely meant, best first. A known word comes first whatever
   * its score, then words that differ from it only in accents.
   */
  public List<Suggestion> suggest(String word, SearchOptions options) {
    return query(view -> view.words(options).suggest(word));
  }

  /** Returns every word within 0 to 4 edits: the nearest first, and among those the likeliest. */
  public List<Suggestion> within(String word, int edits) {
    return within(word, edits, SearchOptions.defaults());
  }

  /** Returns every word within some edits. Of the options, only the model counts. */
  public List<Suggestion> within(String word, int edits, SearchOptions options) {
    return query(view -> view.words(options).within(word, edits));
  }

  /** Returns why a suggestion for a word has its score. */
  public Explanation explain(String word, Suggestion suggestion) {
    return explain(word, suggestion, SearchOptions.defaults());
  }

  /** Returns why a suggestion for a word has its score, given the options that found it. */
  public Explanation explain(String word, Suggestion suggestion, SearchOptions options) {
    return query(view -> view.words(options).explain(word, suggestion));
  }

  /** Returns the five best results for the text of a search box. */
  public SearchResults search(String query) {
    return search(query, SearchOptions.defaults());
  }

  /**
   * Returns a page of the entries that best match the text of a search box, at any keystroke.
   *
   * <p>Words are sought in the text, the aliases and the searchable fields, in any order. They may
   * be misspelt, cut short, joined, split or typed on another of the model's keyboards. A word that
   * an entry lacks lowers its rank. An entry whose name is the query comes first. A query with no
   * words lists the entries by weight if there is a filter or a facet, and otherwise finds nothing.
   *
   * @throws IllegalArgumentException if a filter or a facet names a tag that no entry has
   */
  public SearchResults search(String query, SearchOptions options) {
    return query(view -> view.search(query, options).results());
  }

  /** Returns why a result of a search has its score. */
  public Explanation explain(String query, SearchResult result) {
    return explain(query, result, SearchOptions.defaults());
  }

  /**
   * Returns why a result of a search has its score, given the options that found it. Every step is
   * an {@linkplain Explanation.Kind#ADJUST adjustment}, and what a match earns is a negative cost.
   *
   * @throws IllegalArgumentException if the entry is no result of the query
   */
  public Explanation explain(String query, SearchResult result, SearchOptions options) {
    return query(view -> view.search(query, options).explain(result));
  }

  /** Returns the five best entries for what has been typed so far. */
  public List<Match> complete(String typed) {
    return complete(typed, SearchOptions.defaults());
  }

  /**
   * Returns the entries that are most likely being typed, best first.
   *
   * <p>Each typed word must match a word of one of the entry's names, in any order, with typos
   * within a budget that grows with its length. The last may be a prefix, unless a space follows
   * it. A missing or extra space, hyphen or apostrophe is forgiven. At equal weight a whole word
   * beats a prefix, which beats a typo; a far heavier entry may win all the same.
   */
  public List<Match> complete(String typed, SearchOptions options) {
    return query(view -> view.entries(typed, options).complete());
  }

  /** Returns why a completion has its score. */
  public Explanation explain(String typed, Match completion) {
    return explain(typed, completion, SearchOptions.defaults());
  }

  /**
   * Returns why a completion has its score, given the options that found it.
   *
   * @throws IllegalArgumentException if the entry does not complete what was typed
   */
  public Explanation explain(String typed, Match completion, SearchOptions options) {
    return query(view -> view.entries(typed, options).explain(completion));
  }

  /** Returns the five entries nearest to a whole name. */
  public List<Match> match(String name) {
    return match(name, SearchOptions.defaults());
  }

  /**
   * Returns the entries nearest to a whole name, best first, for linking records. Words may be
   * misspelt, missing, extra, in another order or cut to their initials, and rare words count for
   * more. Spaces and punctuation inside a word or a model number hardly count.
   *
   * <p>A score runs from 0 to 1, which is the same name, so one threshold serves every query. An
   * entry's weight only breaks ties.
   */
  public List<Match> match(String name, SearchOptions options) {
    return query(view -> view.entries(name, options).match(view.ofNames()));
  }

  /** Returns the best reading of a query. */
  public Correction correct(String text) {
    return correct(text, SearchOptions.defaults());
  }

  /**
   * Returns the best reading of a whole text of up to 100,000 characters, which may be the text
   * itself.
   *
   * <p>It repairs typos, missing and extra spaces, missing apostrophes and, where the index's word
   * pairs speak strongly for it, one real word typed for another. Corrections follow the typed
   * capitals. Numbers, codes, addresses and all between the words stay as they are.
   *
   * <p>With a {@linkplain IndexOptions#withBackground background}, a word of the language is very
   * likely right although the index lacks it. A rare word of the index beside a far commoner twin
   * may be a typo of the content.
   *
   * @throws UncheckedIOException if the index names a background that cannot be opened
   */
  public Correction correct(String text, SearchOptions options) {
    return query(view -> view.words(forCorrecting(view, options)).correct(text));
  }

  <T> T withCorrector(
      String text, SearchOptions options, WordQueries.CorrectorFunction<T> function) {
    return query(view -> view.words(forCorrecting(view, options)).withCorrector(text, function));
  }

  /** Fills in the index's own background and weights, where a query names none. */
  private static SearchOptions forCorrecting(View view, SearchOptions options) throws IOException {
    FuzzyIndex own = options.background() == null ? view.background().get() : null;
    SearchOptions filled = own == null ? options : options.withBackground(own);
    return options.correctionWeights() == null
        ? filled.withCorrectionWeights(view.options().correctionWeights())
        : filled;
  }

  /**
   * Lends the words of the current commit to a query on another index, whose background this is.
   */
  <T> T withWords(IOFunction<Vocabulary, T> query) {
    return query(view -> query.apply(new TrieVocabulary(view.snapshot())));
  }

  private <T> T query(IOFunction<View, T> query) {
    try {
      return read(query);
    } catch (RuntimeException e) {
      throw QueryFailures.explained(e);
    }
  }

  /** Reads the current commit, whose files stay open meanwhile. */
  private <T> T read(IOFunction<View, T> query) {
    View view = view();
    while (!view.snapshot().reader().tryIncRef()) {
      view = view();
    }
    try {
      try {
        return query.apply(view);
      } finally {
        view.snapshot().reader().decRef();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private View view() {
    View view = current;
    if (view == null) {
      throw new IllegalStateException("the index is closed");
    }
    return view;
  }

  /**
   * Moves to the latest commit, if there is a newer one or the index was rebuilt, and does the same
   * for its background. Queries go on meanwhile. If this fails, the index stays as it was.
   *
   * @return whether anything changed
   * @throws org.apache.lucene.index.CorruptIndexException if a file in use has been cut short
   */
  public synchronized boolean refresh() throws IOException {
    View old = view();

    if (old.snapshot().commit().isLatest()) {
      return old.background().refresh();
    }
    current = View.open(directory);
    old.snapshot().reader().decRef();
    return true;
  }

  /**
   * Closes the index. Queries that are under way still finish, and the last one releases the files.
   */
  @Override
  public synchronized void close() throws IOException {
    View old = current;
    if (old != null) {
      current = null;
      IOUtils.close(old.snapshot().reader(), owned);
    }
  }
}
