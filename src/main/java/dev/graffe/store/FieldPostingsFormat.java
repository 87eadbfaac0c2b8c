package dev.graffe.store;

import dev.graffe.dictionary.TermFileWriter;
import dev.graffe.dictionary.WordFile;
import dev.graffe.io.Bytes;
import dev.graffe.io.SegmentFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.lucene.codecs.FieldsConsumer;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.codecs.NormsProducer;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.index.Fields;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOUtils;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.jspecify.annotations.Nullable;

/**
 * The postings format for a field of somebody else's index: Lucene's own postings, and beside them
 * a {@link WordFile} of each field's terms. Searches read only the former.
 *
 * <pre>
 * .fields    a {@link SegmentFile} without a body; its contents are the name of Lucene's format,
 *            a vint of the fields, and their names
 * .trie      for each of those, with f and the field's place in that list after the suffix
 * </pre>
 */
public final class FieldPostingsFormat extends PostingsFormat {
  private static final SegmentFile FIELDS = new SegmentFile("fields", "GraffeFields", 1);

  /** Creates the format. Lucene calls this when it loads its formats. */
  public FieldPostingsFormat() {
    super("GraffeTerms1");
  }

  /** Returns the file of a field's terms, or null if the segment has them in another format. */
  public static @Nullable WordFile words(LeafReader segment, String field) throws IOException {
    return FilterLeafReader.unwrap(segment).terms(field) instanceof TermsWithWords terms
        ? terms.words
        : null;
  }

  @Override
  public FieldsConsumer fieldsConsumer(SegmentWriteState state) throws IOException {
    PostingsFormat plain = WriterCodec.plainPostings();
    FieldsConsumer postings = plain.fieldsConsumer(state);
    return new FieldsConsumer() {
      @Override
      public void write(Fields fields, NormsProducer norms) throws IOException {
        postings.write(fields, norms);
        writeWords(state, fields, plain.getName());
      }

      @Override
      public void close() throws IOException {
        postings.close();
      }
    };
  }

  private static void writeWords(SegmentWriteState state, Fields fields, String plainFormat)
      throws IOException {
    List<String> names = new ArrayList<>();
    for (String name : fields) {
      Terms terms = fields.terms(name);
      if (terms != null) {
        String suffix = suffix(state.segmentSuffix, names.size());
        TermFileWriter.write(new SegmentWriteState(state, suffix), terms.iterator(), plainFormat);
        names.add(name);
      }
    }
    ByteBuffersDataOutput contents = new ByteBuffersDataOutput();
    contents.writeString(plainFormat);
    contents.writeVInt(names.size());
    names.forEach(contents::writeString);
    try (IndexOutput out = FIELDS.create(state)) {
      SegmentFile.finish(out, contents);
    }
  }

  private static String suffix(String ofFormat, int field) {
    return ofFormat + 'f' + field;
  }

  @Override
  public FieldsProducer fieldsProducer(SegmentReadState state) throws IOException {
    List<String> names = new ArrayList<>();
    String plainFormat =
        FIELDS.open(
            state,
            file -> {
              try (file) {
                String name = Bytes.readString(file);
                for (int left = SegmentFile.readCount(file); left > 0; left--) {
                  names.add(Bytes.readString(file));
                }
                return name;
              }
            });
    Map<String, WordFile> words = new HashMap<>();
    try {
      for (String name : names) {
        String suffix = suffix(state.segmentSuffix, words.size());
        words.put(name, WordFile.open(new SegmentReadState(state, suffix)));
      }
      return new Producer(PostingsFormat.forName(plainFormat).fieldsProducer(state), words);
    } catch (IOException | RuntimeException e) {
      IOUtils.closeWhileHandlingException(words.values());
      throw e;
    }
  }

  private static final class Producer extends FieldsProducer {
    private final FieldsProducer postings;
    private final Map<String, WordFile> words;

    Producer(FieldsProducer postings, Map<String, WordFile> words) {
      this.postings = postings;
      this.words = words;
    }

    @Override
    public @Nullable Terms terms(String field) throws IOException {
      Terms terms = postings.terms(field);
      WordFile file = words.get(field);
      return terms == null || file == null ? terms : new TermsWithWords(terms, file);
    }

    @Override
    public Iterator<String> iterator() {
      return postings.iterator();
    }

    @Override
    public int size() {
      return postings.size();
    }

    @Override
    public void checkIntegrity() throws IOException {
      postings.checkIntegrity();
      for (WordFile file : words.values()) {
        file.checkIntegrity();
      }
    }

    @Override
    public void close() throws IOException {
      IOUtils.close(postings, () -> IOUtils.close(words.values()));
    }
  }

  /**
   * Passes on what a filter would otherwise work out slowly, so that other queries lose nothing.
   */
  private static final class TermsWithWords extends FilterLeafReader.FilterTerms {
    final WordFile words;

    TermsWithWords(Terms terms, WordFile words) {
      super(terms);
      this.words = words;
    }

    @Override
    public TermsEnum intersect(CompiledAutomaton automaton, @Nullable BytesRef start)
        throws IOException {
      return in.intersect(automaton, start);
    }

    @Override
    public BytesRef getMin() throws IOException {
      return in.getMin();
    }

    @Override
    public BytesRef getMax() throws IOException {
      return in.getMax();
    }
  }
}
