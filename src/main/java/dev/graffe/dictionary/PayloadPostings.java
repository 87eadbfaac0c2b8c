package dev.graffe.dictionary;

import java.io.IOException;
import org.apache.lucene.index.PostingsEnum;

/** Postings that are read in order, and have a position only to carry a payload. */
public abstract class PayloadPostings extends PostingsEnum {
  /** For subclasses. */
  protected PayloadPostings() {}

  @Override
  public final int advance(int target) throws IOException {
    return slowAdvance(target);
  }

  @Override
  public final int nextPosition() {
    return 0;
  }

  @Override
  public final int startOffset() {
    return -1;
  }

  @Override
  public final int endOffset() {
    return -1;
  }
}
