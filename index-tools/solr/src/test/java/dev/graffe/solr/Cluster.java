package dev.graffe.solr;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import org.apache.lucene.util.IOUtils;
import org.apache.solr.cloud.MiniSolrCloudCluster;
import org.apache.solr.common.cloud.DocCollection;
import org.apache.solr.embedded.JettyConfig;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Two nodes and ZooKeeper on loopback, which all tests share and reach over HTTP. The first node
 * has the packaged jar in a {@code sharedLib}, and the second in its home's {@code lib}.
 */
final class Cluster implements AutoCloseable {
  static final Path JAR = Path.of(System.getProperty("plugin.jar"));

  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int PATIENCE_SECONDS = 120;

  private final Path folder = Files.createTempDirectory("graffe-solr");
  private final MiniSolrCloudCluster first;
  private SecondNode second;

  /** Starts the cluster for the first test that asks, and stops it after the last. */
  static final class Shared implements ParameterResolver {
    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
      return parameter.getParameter().getType() == Cluster.class;
    }

    @Override
    public Cluster resolveParameter(ParameterContext parameter, ExtensionContext context) {
      return context
          .getRoot()
          .getStore(ExtensionContext.Namespace.GLOBAL)
          .getOrComputeIfAbsent(Cluster.class);
    }
  }

  Cluster() throws Exception {
    Sandbox.install(folder);
    Path shared = install(folder.resolve("shared"));
    install(folder.resolve("second/lib"));
    String solrXml =
        """
        <solr>
          <str name="sharedLib">%s</str>
          <solrcloud>
            <str name="host">127.0.0.1</str>
            <int name="hostPort">${hostPort:8983}</int>
            <str name="hostContext">solr</str>
          </solrcloud>
          <metrics enabled="false"/>
        </solr>
        """;
    System.setProperty("graffe.sharedLib", shared.toString());
    first =
        new MiniSolrCloudCluster(
            1,
            folder.resolve("first"),
            solrXml.formatted("${graffe.sharedLib:}"),
            JettyConfig.builder().setContext("/solr").build());
    first.uploadConfigSet(Path.of(Cluster.class.getResource("/configset").toURI()), "shop");
    second = SecondNode.start(folder.resolve("second"), first.getZkServer().getZkAddress(), 0);
    awaitNodes(2);
    Catalogue.load(this);
  }

  private static Path install(Path lib) throws IOException {
    Files.copy(JAR, Files.createDirectories(lib).resolve(JAR.getFileName()));
    return lib;
  }

  /** Creates a collection whose shards alternate between the nodes, starting with the first. */
  Reply create(String collection, int shards, String... more) {
    String nodes = first.getJettySolrRunner(0).getNodeName();
    nodes += shards == 1 ? "" : ",127.0.0.1:" + second.port() + "_solr";
    return get(
        "admin/collections",
        with(
            more,
            "action=CREATE",
            "name=" + collection,
            "collection.configName=shop",
            "numShards=" + shards,
            "createNodeSet=" + nodes,
            "waitForFinalState=true"));
  }

  void add(String collection, List<? extends Map<String, ?>> documents) {
    update(collection, documents);
  }

  void delete(String collection, String query) {
    update(collection, Map.of("delete", Map.of("query", query)));
  }

  private void update(String collection, Object body) {
    postJson(collection + "/update?commit=true", body).ok();
  }

  Reply postJson(String path, Object body) {
    return post(path, "application/json", JSON.valueToTree(body).toString());
  }

  /** Asks the first node. Each parameter is a name, an equals sign and a value as it is. */
  Reply get(String path, String... params) {
    StringJoiner form = new StringJoiner("&");
    for (String param : params) {
      int equals = param.indexOf('=') + 1;
      form.add(param.substring(0, equals) + URLEncoder.encode(param.substring(equals), UTF_8));
    }
    return post(path, "application/x-www-form-urlencoded; charset=UTF-8", form.toString());
  }

  static String[] with(String[] params, String... more) {
    String[] all = new String[params.length + more.length];
    System.arraycopy(params, 0, all, 0, params.length);
    System.arraycopy(more, 0, all, params.length, more.length);
    return all;
  }

  private Reply post(String path, String type, String body) {
    try {
      URI address = URI.create(first.getJettySolrRunner(0).getBaseUrl() + "/" + path);
      HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection();
      connection.setReadTimeout(PATIENCE_SECONDS * 1000);
      connection.setRequestProperty("Content-Type", type);
      connection.setDoOutput(true);
      try (OutputStream out = connection.getOutputStream()) {
        out.write(body.getBytes(UTF_8));
      }
      int status = connection.getResponseCode();
      try (InputStream in =
          status < 400 ? connection.getInputStream() : connection.getErrorStream()) {
        return new Reply(status, JSON.readTree(in.readAllBytes()));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void stopSecondNode() throws Exception {
    second.stop();
    awaitNodes(1);
  }

  /** Starts it again on its old data, and waits for all its shards. */
  void startSecondNode() throws Exception {
    second =
        SecondNode.start(
            folder.resolve("second"), first.getZkServer().getZkAddress(), second.port());
    awaitNodes(2);
    for (String collection : first.getZkStateReader().getClusterState().getCollectionNames()) {
      first
          .getZkStateReader()
          .waitForState(
              collection,
              PATIENCE_SECONDS,
              TimeUnit.SECONDS,
              (nodes, state) ->
                  DocCollection.isFullyActive(nodes, state, state.getSlices().size(), 1));
    }
  }

  private void awaitNodes(int count) throws Exception {
    first
        .getZkStateReader()
        .waitForLiveNodes(PATIENCE_SECONDS, TimeUnit.SECONDS, (old, now) -> now.size() == count);
  }

  @Override
  public void close() throws Exception {
    try {
      second.stop();
    } finally {
      first.shutdown();
      IOUtils.rm(folder);
    }
  }
}
