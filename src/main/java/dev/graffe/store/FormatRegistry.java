package dev.graffe.store;

import dev.graffe.entry.EntryFormat;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.DocValuesFormat;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.util.NamedSPILoader.NamedSPI;

/**
 * Registers with Lucene the formats that an index needs, where their service files were lost. A
 * shaded jar that does not merge those keeps one file of each name, from whichever jar.
 */
final class FormatRegistry {
  static final String MEND =
      "in a shaded jar, merge the files in META-INF/services, with Maven's"
          + " ServicesResourceTransformer or Gradle's mergeServiceFiles()";

  private static volatile boolean complete;

  private FormatRegistry() {}

  /** Registers what is missing. If nothing is, this needs no permission. */
  static void complete() throws IOException {
    if (!complete) {
      try {
        registerMissing();
      } catch (LinkageError | ServiceConfigurationError | SecurityException e) {
        throw new IOException(
            "Lucene cannot load its codecs and formats: %s; and keep Lucene's jars at one version (%s)"
                .formatted(MEND, e.getCause() == null ? e : e.getCause()),
            e);
      }
      complete = true;
    }
  }

  /** Of two reloads at once, Lucene keeps only one. */
  private static synchronized void registerMissing() {
    register(Codec.class, List.of(), Codec.availableCodecs(), Codec::reloadCodecs);
    register(
        PostingsFormat.class,
        List.of(new FirstPostingsFormat(), new TriePostingsFormat(), new FieldPostingsFormat()),
        PostingsFormat.availablePostingsFormats(),
        PostingsFormat::reloadPostingsFormats);
    register(
        DocValuesFormat.class,
        List.of(new EntryFormat()),
        DocValuesFormat.availableDocValuesFormats(),
        DocValuesFormat::reloadDocValuesFormats);
  }

  private static <T extends NamedSPI> void register(
      Class<T> kind, List<T> own, Set<String> known, Consumer<ClassLoader> reload) {
    List<String> missing = new ArrayList<>();
    for (T format : own) {
      if (!known.contains(format.getName())) {
        missing.add(format.getClass().getName());
      }
    }
    for (Class<? extends T> format : LuceneFormats.present(kind)) {
      if (!known.contains(format.getSimpleName().replace(kind.getSimpleName(), ""))) {
        missing.add(format.getName());
      }
    }
    if (!missing.isEmpty()) {
      reload.accept(new ServiceList(LuceneFormats.serviceFile(kind), String.join("\n", missing)));
    }
  }

  /** Has one service file, and takes its classes from Graffe's own loader. */
  private static final class ServiceList extends ClassLoader {
    private final String name;
    private final byte[] text;

    ServiceList(String name, String text) {
      super(FormatRegistry.class.getClassLoader());
      this.name = name;
      this.text = text.getBytes(StandardCharsets.UTF_8);
    }

    @Override
    @SuppressWarnings("deprecation") // What replaces this constructor of URL needs Java 20.
    public Enumeration<URL> getResources(String resource) throws IOException {
      if (!resource.equals(name)) {
        return super.getResources(resource);
      }
      return Collections.enumeration(List.of(new URL("graffe", "", -1, name, new InMemory())));
    }

    private final class InMemory extends URLStreamHandler {
      @Override
      protected URLConnection openConnection(URL address) {
        return new URLConnection(address) {
          @Override
          public void connect() {
            connected = true;
          }

          @Override
          public InputStream getInputStream() {
            return new ByteArrayInputStream(text);
          }
        };
      }
    }
  }
}
