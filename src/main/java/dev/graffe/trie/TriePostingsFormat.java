package dev.graffe.trie;

import java.io.IOException;
import java.util.Iterator;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.FieldsConsumer;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.codecs.FilterCodec;
import org.apache.lucene.codecs.NormsProducer;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.codecs.perfield.PerFieldPostingsFormat;
import org.apache.lucene.index.Fields;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.index.Terms;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * Lucene's own postings, and beside them a {@link TrieFile} for each segment. Since Lucene calls
 * this whenever it flushes or merges, the tries share its commits, checksums and file lifetimes.
 */
public final class TriePostingsFormat extends PostingsFormat {
  /**
   * The field whose terms are the keys of the dictionary, each with a {@link KeyTally} as its
   * payload.
   */
  public static final String WORD_FIELD = "word";

  /** The field whose terms find entries, each with a {@link Posting} as its frequency. */
  public static final String TERM_FIELD = "term";

  private final boolean letterModel;

  /** Creates the format. Lucene calls this when it opens an index. */
  public TriePostingsFormat() {
    this(false);
  }

  private TriePostingsFormat(boolean letterModel) {
    super("Graffe1");
    this.letterModel = letterModel;
  }

  /**
   * Returns Lucene's current codec, with tries for two fields. It keeps that codec's name: readers
   * learn each field's postings format from the segment.
   */
  public static Codec codec(boolean letterModel) {
    PostingsFormat tries = new TriePostingsFormat(letterModel);
    PostingsFormat postings =
        new PerFieldPostingsFormat() {
          @Override
          public PostingsFormat getPostingsFormatForField(String field) {
            return field.equals(WORD_FIELD) || field.equals(TERM_FIELD) ? tries : plainPostings();
          }
        };
    Codec current = Codec.getDefault();
    return new FilterCodec(current.getName(), current) {
      @Override
      public PostingsFormat postingsFormat() {
        return postings;
      }
    };
  }

  /** Returns the postings format that this version of Lucene writes. */
  private static PostingsFormat plainPostings() {
    PostingsFormat format = Codec.getDefault().postingsFormat();
    return format instanceof PerFieldPostingsFormat perField
        ? perField.getPostingsFormatForField(TERM_FIELD)
        : format;
  }

  @Override
  public FieldsConsumer fieldsConsumer(SegmentWriteState state) throws IOException {
    PostingsFormat plain = plainPostings();
    FieldsConsumer postings = plain.fieldsConsumer(state);
    return new FieldsConsumer() {
      @Override
      public void write(Fields fields, NormsProducer norms) throws IOException {
        postings.write(fields, norms);
        TrieFileWriter.write(state, plain.getName(), fields, letterModel);
      }

      @Override
      public void close() throws IOException {
        postings.close();
      }
    };
  }

  @Override
  public FieldsProducer fieldsProducer(SegmentReadState state) throws IOException {
    TrieFile tries = TrieFile.open(state);
    try {
      return new Producer(PostingsFormat.forName(tries.plainFormat()).fieldsProducer(state), tries);
    } catch (IOException | RuntimeException e) {
      IOUtils.closeWhileHandlingException(tries);
      throw e;
    }
  }

  /** Returns the tries of the segment that some terms belong to, or null if it has none. */
  public static @Nullable TrieFile tries(@Nullable Terms terms) {
    return terms instanceof TermsWithTries withTries ? withTries.tries : null;
  }

  /** The terms of a field, through which a reader reaches the segment's tries. */
  private static final class TermsWithTries extends FilterLeafReader.FilterTerms {
    final TrieFile tries;

    TermsWithTries(Terms terms, TrieFile tries) {
      super(terms);
      this.tries = tries;
    }
  }

  private static final class Producer extends FieldsProducer {
    private final FieldsProducer postings;
    private final TrieFile tries;

    Producer(FieldsProducer postings, TrieFile tries) {
      this.postings = postings;
      this.tries = tries;
    }

    @Override
    public @Nullable Terms terms(String field) throws IOException {
      Terms terms = postings.terms(field);
      return terms == null ? null : new TermsWithTries(terms, tries);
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
      tries.checkIntegrity();
    }

    @Override
    public void close() throws IOException {
      IOUtils.close(postings, tries);
    }
  }
}
