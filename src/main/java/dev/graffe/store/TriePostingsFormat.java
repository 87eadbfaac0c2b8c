package dev.graffe.store;

import dev.graffe.dictionary.WordFile;
import dev.graffe.dictionary.WordFileWriter;
import dev.graffe.entry.InitialsFile;
import dev.graffe.entry.InitialsFileWriter;
import dev.graffe.io.SideTask;
import dev.graffe.io.SpillingTable;
import dev.graffe.io.Workers;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.apache.lucene.codecs.FieldsConsumer;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.codecs.NormsProducer;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.index.Fields;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.IORunnable;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * Lucene's own postings, but with the words in a {@link WordFile}, and an {@link InitialsFile} for
 * the terms of search. Since Lucene calls this when it merges, those share its commits, checksums
 * and file lifetimes.
 */
public final class TriePostingsFormat extends PostingsFormat {
  /** A segment of fewer documents is written on one thread. */
  private static final int FEW_DOCUMENTS = 2000;

  private final boolean letterModel;
  private final long budget;

  /** Creates the format. Lucene calls this when it opens an index. */
  public TriePostingsFormat() {
    this(false, SpillingTable.defaultBudget());
  }

  TriePostingsFormat(boolean letterModel, long budget) {
    super("Graffe2");
    this.letterModel = letterModel;
    this.budget = budget;
  }

  /** The terms of a field, through which a reader reaches the segment's files. */
  static final class TermsWithFiles extends FilterLeafReader.FilterTerms {
    final WordFile words;
    final InitialsFile initials;

    TermsWithFiles(Terms terms, WordFile words, InitialsFile initials) {
      super(terms);
      this.words = words;
      this.initials = initials;
    }
  }

  @Override
  public FieldsConsumer fieldsConsumer(SegmentWriteState state) throws IOException {
    PostingsFormat plain = WriterCodec.plainPostings();
    FieldsConsumer postings = plain.fieldsConsumer(state);
    return new FieldsConsumer() {
      @Override
      public void write(Fields fields, NormsProducer norms) throws IOException {
        TermsEnum words = terms(fields, Schema.WORD);
        IORunnable writeWords =
            () -> WordFileWriter.write(state, words, plain.getName(), letterModel, budget);
        // The words are written when this is closed, if not before.
        Closeable wordsWritten =
            state.segmentInfo.maxDoc() < FEW_DOCUMENTS || Workers.threadsFor(budget) == 1
                ? writeWords::run
                : SideTask.start(writeWords);
        try (wordsWritten) {
          postings.write(withoutWords(fields), norms);
          InitialsFileWriter.write(
              state, terms(fields, Schema.SEARCH), term -> !NameTerms.isNameTerm(term));
        }
      }

      @Override
      public void close() throws IOException {
        postings.close();
      }
    };
  }

  private static Fields withoutWords(Fields fields) {
    return new FilterLeafReader.FilterFields(fields) {
      @Override
      public @Nullable Terms terms(String field) throws IOException {
        return field.equals(Schema.WORD) ? null : in.terms(field);
      }
    };
  }

  private static TermsEnum terms(Fields fields, String name) throws IOException {
    for (String field : fields) {
      Terms terms = field.equals(name) ? fields.terms(field) : null;
      if (terms != null) {
        return terms.iterator();
      }
    }
    return TermsEnum.EMPTY;
  }

  @Override
  public FieldsProducer fieldsProducer(SegmentReadState state) throws IOException {
    WordFile words = WordFile.open(state);
    InitialsFile initials = null;
    try {
      initials = InitialsFile.open(state);
      FieldsProducer postings = PostingsFormat.forName(words.plainFormat()).fieldsProducer(state);
      return new Producer(postings, words, initials);
    } catch (IOException | RuntimeException e) {
      IOUtils.closeWhileHandlingException(words, initials);
      throw e;
    }
  }

  private static final class Producer extends FieldsProducer {
    private final FieldsProducer postings;
    private final WordFile words;
    private final InitialsFile initials;

    Producer(FieldsProducer postings, WordFile words, InitialsFile initials) {
      this.postings = postings;
      this.words = words;
      this.initials = initials;
    }

    @Override
    public @Nullable Terms terms(String field) throws IOException {
      Terms terms =
          field.equals(Schema.WORD) && words.size() > 0 ? words.terms() : postings.terms(field);
      boolean plain = !field.equals(Schema.WORD) && !field.equals(Schema.SEARCH);
      return terms == null || plain ? terms : new TermsWithFiles(terms, words, initials);
    }

    @Override
    public Iterator<String> iterator() {
      return fields().iterator();
    }

    private List<String> fields() {
      List<String> fields = new ArrayList<>();
      postings.forEach(fields::add);
      if (words.size() > 0) {
        fields.add(Schema.WORD);
      }
      Collections.sort(fields);
      return fields;
    }

    @Override
    public int size() {
      return fields().size();
    }

    @Override
    public void checkIntegrity() throws IOException {
      postings.checkIntegrity();
      words.checkIntegrity();
      initials.checkIntegrity();
    }

    @Override
    public void close() throws IOException {
      IOUtils.close(postings, words, initials);
    }
  }
}
