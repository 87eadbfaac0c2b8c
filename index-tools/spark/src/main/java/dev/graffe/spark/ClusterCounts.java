package dev.graffe.spark;

import dev.graffe.build.TextCounts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;
import scala.Tuple2;

/**
 * The words and pairs of a corpus, counted on the executors. A term is a word as it is spelt, or
 * the keys of a pair with a tab between them, which no word holds.
 */
final class ClusterCounts implements AutoCloseable {
  private static final char TAB = '\t';

  private final JavaPairRDD<String, Long> terms;

  ClusterCounts(JavaRDD<String> texts) {
    terms =
        texts
            .flatMapToPair(ClusterCounts::scan)
            .reduceByKey(Long::sum)
            .persist(StorageLevel.DISK_ONLY());
  }

  /** Returns the number of running words. */
  long total() {
    return spellings().values().fold(0L, Long::sum);
  }

  /**
   * Streams to the driver, a partition at a time, the pairs that occur at least so many times, and
   * every word: the index remembers the rare ones too.
   */
  void drainTo(TextCounts.Sink sink, long least) throws IOException {
    Iterator<Tuple2<String, Long>> kept =
        terms.filter(term -> term._1().indexOf(TAB) < 0 || term._2() >= least).toLocalIterator();
    while (kept.hasNext()) {
      Tuple2<String, Long> counted = kept.next();
      String term = counted._1();
      int tab = term.indexOf(TAB);
      if (tab < 0) {
        sink.word(term, counted._2());
      } else {
        sink.pair(term.substring(0, tab), term.substring(tab + 1), counted._2());
      }
    }
  }

  private JavaPairRDD<String, Long> spellings() {
    return terms.filter(term -> term._1().indexOf(TAB) < 0);
  }

  private static Iterator<Tuple2<String, Long>> scan(String text) throws IOException {
    List<Tuple2<String, Long>> found = new ArrayList<>();
    TextCounts.scan(
        text,
        new TextCounts.Sink() {
          @Override
          public void word(String spelling, long times) {
            found.add(new Tuple2<>(spelling, times));
          }

          @Override
          public void pair(String first, String second, long times) {
            found.add(new Tuple2<>(first + TAB + second, times));
          }
        });
    return found.iterator();
  }

  @Override
  public void close() {
    terms.unpersist();
  }
}
