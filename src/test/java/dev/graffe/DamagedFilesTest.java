package dev.graffe;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Damage is reported by the check, and a query either answers or reports it too. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DamagedFilesTest {
  private static final int ROUNDS = Integer.getInteger("faults.points", 12);

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void everyFileTruncatedOrAltered(int format) throws Exception {
    Directory whole = format == 1 ? FormatFixture.load() : FormatFixture.write();
    Random random = new Random(3);
    Map<String, String> escaped = new TreeMap<>();
    for (String file : whole.listAll()) {
      for (int round = 0;
          round < (file.matches(".*\\.(trie|stretches|entries|initials)") ? 10 : 1) * ROUNDS;
          round++) {
        byte[] bytes = read(whole, file);
        int at = random.nextInt(bytes.length);
        if (round % 12 == 0) {
          bytes = Arrays.copyOf(bytes, round == 0 ? 0 : at);
        } else if (round % 12 == 1) {
          bytes = Arrays.copyOf(bytes, at);
        } else {
          bytes[at] = (byte) (bytes[at] ^ random.nextInt(1, 256));
        }
        Directory damaged = with(whole, file, bytes);
        assertThat(FuzzyIndex.check(damaged)).as("%s at %d", file, at).isNotEmpty();
        for (Throwable thrown : queryFailures(damaged)) {
          if (!isReport(thrown)) {
            escaped.put(
                thrown.getClass() + Stream.of(thrown.getStackTrace()).limit(3).toList().toString(),
                file + " at " + at);
          }
        }
      }
    }
    assertThat(escaped).isEmpty();
  }

  @Test
  void trieThatDisagreesWithItsTermsUnderAValidChecksum() throws Exception {
    Directory whole = FormatFixture.write();
    String file =
        Stream.of(whole.listAll())
            .filter(name -> name.endsWith(".trie") && text(whole, name).contains("photo"))
            .findFirst()
            .orElseThrow();
    byte[] bytes = read(whole, file);
    bytes[text(whole, file).indexOf("photo")] = 'q';
    CRC32 checksum = new CRC32();
    checksum.update(bytes, 0, bytes.length - Long.BYTES);
    ByteBuffer.wrap(bytes).putLong(bytes.length - Long.BYTES, checksum.getValue());
    assertThat(FuzzyIndex.check(with(whole, file, bytes)))
        .singleElement()
        .asString()
        .contains("disagree on the word qhoto");
  }

  private static List<Throwable> queryFailures(Directory directory) {
    List<Throwable> failures = new ArrayList<>();
    try (FuzzyIndex index = FuzzyIndex.open(directory)) {
      for (String typed :
          List.of("foto", "munic", "Моска", "new yrok", "lisbn", "the quikc brwn", "a")) {
        for (Runnable query :
            List.<Runnable>of(
                () -> index.suggest(typed),
                () -> index.within(typed, 4),
                () -> index.complete(typed),
                () -> index.complete(typed, SearchOptions.defaults().withFilter("country", "DE")),
                () -> index.match(typed),
                () -> index.search(typed, SearchOptions.defaults().withFacet("country")),
                () -> index.correct(typed),
                () -> index.forEachEntry(entry -> {}),
                () -> index.forEachPair(pair -> {}))) {
          try {
            query.run();
          } catch (RuntimeException | Error e) {
            failures.add(e);
          }
        }
      }
    } catch (IOException | RuntimeException | Error e) {
      failures.add(e);
    }
    return failures;
  }

  /** Lucene asserts bounds, in tests only, that otherwise end in one of the other two. */
  private static boolean isReport(Throwable thrown) {
    return thrown instanceof IOException
        || thrown instanceof UncheckedIOException
        || (thrown instanceof AssertionError
            && thrown.getStackTrace()[0].getClassName().startsWith("org.apache.lucene"));
  }

  private static String text(Directory directory, String file) {
    return new String(read(directory, file), java.nio.charset.StandardCharsets.ISO_8859_1);
  }

  private static byte[] read(Directory directory, String file) {
    try (IndexInput in = directory.openInput(file, IOContext.READONCE)) {
      byte[] bytes = new byte[(int) in.length()];
      in.readBytes(bytes, 0, bytes.length);
      return bytes;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Directory with(Directory whole, String file, byte[] bytes) throws IOException {
    Directory copy = Workload.copy(whole, new ByteBuffersDirectory());
    copy.deleteFile(file);
    try (IndexOutput out = copy.createOutput(file, IOContext.DEFAULT)) {
      out.writeBytes(bytes, bytes.length);
    }
    return copy;
  }
}
