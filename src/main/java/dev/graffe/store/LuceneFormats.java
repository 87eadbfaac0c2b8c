package dev.graffe.store;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.util.Version;
import org.jspecify.annotations.Nullable;

/**
 * Finds Lucene's own codecs and formats without their service files, by the names of their classes:
 * the postings format of 9.12 is {@code codecs.lucene912.Lucene912PostingsFormat}, and moves to
 * {@code backward_codecs} when another takes its place.
 *
 * <p>It never asks {@link Codec} for the default. Lucene may be in the middle of loading its
 * formats, and loading codecs can ask for those.
 */
final class LuceneFormats {
  /** No major version of Lucene has had as many minor ones. */
  private static final int MOST_MINOR = 20;

  /** The oldest format in Lucene 9.12's default codec. */
  private static final Version OLDEST_DEFAULT = Version.fromBits(9, 0, 0);

  /** The oldest codec that Graffe has written. */
  private static final Version OLDEST_WRITTEN = Version.fromBits(9, 12, 0);

  private static final String CURRENT = Codec.class.getPackageName();
  private static final String BACKWARD = CURRENT.replace(".codecs", ".backward_codecs");

  private LuceneFormats() {}

  /** Returns the format of a kind that this Lucene writes, if a stand-in has displaced it. */
  static <T> Optional<T> displacedBy(Class<? extends T> standIn, Class<T> kind) {
    Class<? extends T> format = isDisplacedBy(standIn, kind) ? current(kind) : null;
    try {
      return format == null ? Optional.empty() : Optional.of(format.getConstructor().newInstance());
    } catch (ReflectiveOperationException notAService) {
      return Optional.empty();
    }
  }

  private static <T> @Nullable Class<? extends T> current(Class<T> kind) {
    for (String version : versionsDownTo(OLDEST_DEFAULT)) {
      Class<? extends T> format = find(kind, CURRENT, version);
      if (format != null) {
        return format;
      }
    }
    return null;
  }

  /** Returns the classes of a kind that are present, and that an index of Graffe's may need. */
  static <T> List<Class<? extends T>> present(Class<T> kind) {
    List<Class<? extends T>> formats = new ArrayList<>();
    Class<? extends T> current = current(kind);
    if (current != null) {
      formats.add(current);
    }
    for (String version : versionsDownTo(OLDEST_WRITTEN)) {
      Class<? extends T> format = find(kind, BACKWARD, version);
      if (format != null) {
        formats.add(format);
      }
    }
    return formats;
  }

  /**
   * Returns whether the service file that lists a stand-in has taken the place of Lucene's. Where
   * the files cannot be seen, as under a security manager, it has not.
   */
  private static boolean isDisplacedBy(Class<?> standIn, Class<?> kind) {
    StringBuilder listed = new StringBuilder();
    try {
      ClassLoader loader = kind.getClassLoader();
      if (loader == null || kind.getModule().isNamed()) {
        return false;
      }
      for (URL file : Collections.list(loader.getResources(serviceFile(kind)))) {
        try (InputStream in = file.openStream()) {
          listed.append(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        }
      }
    } catch (IOException | SecurityException unseen) {
      return false;
    }
    return listed.indexOf(standIn.getName()) >= 0 && listed.indexOf(CURRENT + ".lucene") < 0;
  }

  static String serviceFile(Class<?> kind) {
    return "META-INF/services/" + kind.getName();
  }

  /** Returns versions as the names of classes spell them, the newest first. */
  private static List<String> versionsDownTo(Version oldest) {
    List<String> versions = new ArrayList<>();
    for (int major = Version.LATEST.major; major >= oldest.major; major--) {
      int minor = major == Version.LATEST.major ? Version.LATEST.minor : MOST_MINOR;
      for (; minor >= (major == oldest.major ? oldest.minor : 0); minor--) {
        versions.add(Integer.toString(major) + minor);
      }
    }
    return versions;
  }

  private static <T> @Nullable Class<? extends T> find(Class<T> kind, String root, String version) {
    String name = root + ".lucene" + version + ".Lucene" + version + kind.getSimpleName();
    try {
      return Class.forName(name, false, LuceneFormats.class.getClassLoader()).asSubclass(kind);
    } catch (ClassNotFoundException absent) {
      return null;
    }
  }
}
