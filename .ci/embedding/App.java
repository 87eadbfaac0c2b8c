import dev.graffe.Entry;
import dev.graffe.FieldSpeller;
import dev.graffe.FuzzyIndex;
import dev.graffe.FuzzyIndexWriter;
import dev.graffe.IndexOptions;
import dev.graffe.SearchOptions;
import dev.graffe.english.English;
import dev.graffe.lucene.FuzzyLookup;
import dev.graffe.lucene.TypoQuery;
import dev.graffe.model.ErrorModel;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.codecs.DocValuesFormat;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.suggest.FileDictionary;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;

/** An application that embeds Graffe. Each argument names a step, and a step that fails throws. */
public final class App {
  private static final Path INDEX = Path.of("index");
  private static final Path LOOKUP = Path.of("lookup");

  public static void main(String[] steps) throws IOException {
    for (String step : steps) {
      switch (step) {
        case "own" -> ownIndex().close();
        case "graffe" -> askAll(build(IndexOptions.defaults()));
        case "english" -> expect("giraffe", English.open().suggest("graffe").get(0).text());
        case "undisturbed" -> requireLucenesOwnFormats();
        case "other-model" -> useOnly(ErrorModel.named("kernighan"));
        case "write" -> write();
        case "open" -> askAll(FuzzyIndex.open(INDEX));
        case "load" -> new FuzzyLookup().load(Files.newInputStream(LOOKUP));
        case "lookup" -> lookup(SearchOptions.defaults()).lookup("graffe", false, 1);
        default -> throw new IllegalArgumentException(step);
      }
    }
  }

  private static DirectoryReader ownIndex() throws IOException {
    Directory directory = new ByteBuffersDirectory();
    try (IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig())) {
      Document document = new Document();
      document.add(new TextField("title", "giraffe", Field.Store.YES));
      document.add(new NumericDocValuesField("height", 5));
      writer.addDocument(document);
    }
    DirectoryReader reader = DirectoryReader.open(directory);
    expect(1, reader.docFreq(new Term("title", "giraffe")));
    expect(0, reader.leaves().get(0).reader().getNumericDocValues("height").nextDoc());
    return reader;
  }

  private static void requireLucenesOwnFormats() {
    for (String name : PostingsFormat.availablePostingsFormats()) {
      expect(false, PostingsFormat.forName(name).getClass().getName().contains("StandIn"));
    }
    for (String name : DocValuesFormat.availableDocValuesFormats()) {
      expect(false, DocValuesFormat.forName(name).getClass().getName().contains("StandIn"));
    }
  }

  private static FuzzyIndex build(IndexOptions options) throws IOException {
    Directory directory = new ByteBuffersDirectory();
    fill(FuzzyIndexWriter.create(directory, options));
    fill(FuzzyIndexWriter.open(directory));
    expect(0, FuzzyIndex.check(directory).size());
    return FuzzyIndex.open(directory);
  }

  private static void fill(FuzzyIndexWriter writer) throws IOException {
    try (writer) {
      writer.add(Entry.of("giraffe", 100).withTag("home", "savanna"));
      writer.commit();
    }
  }

  private static void askAll(FuzzyIndex index) {
    expect("giraffe", index.suggest("girafe").get(0).text());
    expect("giraffe", index.within("girafe", 1).get(0).text());
    expect("giraffe", index.search("girafe").results().get(0).text());
    expect("giraffe", index.complete("giraf").get(0).text());
    expect("giraffe", index.match("girafe").get(0).text());
    expect("giraffe", index.correct("girafe").text());
    expect(false, index.explain("girafe", index.suggest("girafe").get(0)).steps().isEmpty());
  }

  private static void useOnly(ErrorModel model) throws IOException {
    askAll(build(IndexOptions.defaults().withModel(model).withLanguage("en")));
    SearchOptions options = SearchOptions.defaults().withModel(model);
    expect("giraffe", English.open().suggest("girafe", options).get(0).text());
    expect("giraffe", lookup(options).lookup("girafe", false, 1).get(0).key.toString());
    DirectoryReader reader = ownIndex();
    IndexSearcher searcher = new IndexSearcher(reader);
    FieldSpeller speller = FieldSpeller.of("title").withAnalyzer(new StandardAnalyzer());
    expect("giraffe", speller.suggest(reader, "girafe", options).get(0).text());
    expect("giraffe", speller.correct(reader, "girafe", options).text());
    expect(1, searcher.count(speller.query(reader, "girafe", Occur.SHOULD, options)));
    expect(1, searcher.count(new TypoQuery(new Term("title", "girafe")).withModel(model)));
  }

  private static FuzzyLookup lookup(SearchOptions options) throws IOException {
    FuzzyLookup lookup = new FuzzyLookup(options);
    lookup.build(new FileDictionary(new StringReader("giraffe")));
    return lookup;
  }

  private static void write() throws IOException {
    fill(FuzzyIndexWriter.create(INDEX));
    lookup(SearchOptions.defaults()).store(Files.newOutputStream(LOOKUP));
  }

  private static void expect(Object wanted, Object found) {
    if (!wanted.equals(found)) {
      throw new AssertionError("wanted " + wanted + ", found " + found);
    }
  }
}
