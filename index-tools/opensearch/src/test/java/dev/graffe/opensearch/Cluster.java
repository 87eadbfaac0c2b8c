package dev.graffe.opensearch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.lucene.util.IOUtils;

/**
 * Two real nodes on loopback, with the packaged plug-in. They start on first use, serve all the
 * tests, and stop with the JVM. Only the first may manage the cluster, so the second can be
 * stopped.
 */
final class Cluster {
  static final Path PLUGIN = Path.of("target/graffe-opensearch.zip");

  private static final String VERSION = System.getProperty("opensearch.version");
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  /** OpenSearch refuses to run as root, and so runs as this user, who may not read the sources. */
  private static final String NOBODY = "65534";

  private static Cluster shared;

  private final Path root = Files.createTempDirectory("graffe-opensearch");
  private final Path home = root.resolve("opensearch-" + VERSION);
  private final boolean asRoot = Files.getAttribute(root, "unix:uid").equals(0);
  private final Process[] nodes = new Process[2];
  private final int[] ports = freePorts(4);

  private Cluster() throws IOException {}

  static synchronized Cluster shared() {
    try {
      if (shared == null) {
        shared = new Cluster();
        Runtime.getRuntime().addShutdownHook(new Thread(shared::remove));
        shared.install();
        shared.start(0);
        shared.start(1);
      }
      shared.awaitNodes(2);
      return shared;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a client of the first node. */
  Rest rest() {
    return new Rest(ports[0]);
  }

  String transportAddress(int node) {
    return "127.0.0.1:" + ports[2 + node];
  }

  /** Puts a file in the plug-in's configuration folder, which both nodes read. */
  void addConfig(String name, String text) throws IOException {
    Path file = Files.writeString(home.resolve("config/graffe").resolve(name), text);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r--r--"));
  }

  void stopSecond() {
    stop(1);
    awaitNodes(1);
  }

  void startSecond() throws IOException {
    start(1);
    awaitNodes(2);
  }

  private void install() throws IOException {
    Path parts = Path.of("target/distribution");
    unzip(parts.resolve("opensearch-" + VERSION + ".zip"));
    Path analysis = Files.createDirectories(home.resolve("modules/analysis-common"));
    Files.copy(
        parts.resolve("analysis-common-" + VERSION + ".jar"), analysis.resolve("analysis.jar"));
    Files.writeString(
        analysis.resolve("plugin-descriptor.properties"),
        """
        name=analysis-common
        description=The analyzers of a full distribution
        version=%1$s
        opensearch.version=%1$s
        java.version=11
        classname=org.opensearch.analysis.common.CommonAnalysisPlugin
        """
            .formatted(VERSION));
    for (String folder : List.of("logs", "plugins", "tmp", "config/graffe")) {
      Files.createDirectories(home.resolve(folder));
    }
    Files.writeString(
        home.resolve("config/opensearch.yml"),
        """
        cluster.name: %s
        network.host: 127.0.0.1
        discovery.seed_hosts: ["%s"]
        cluster.initial_cluster_manager_nodes: [node0]
        cluster.routing.allocation.disk.threshold_enabled: false
        cluster.routing.rebalance.enable: none
        """
            .formatted(root.getFileName(), transportAddress(0)));
    Path plugin = Files.copy(PLUGIN, root.resolve("plugin.zip"));
    if (asRoot) {
      await(new ProcessBuilder("chown", "-R", NOBODY + ":" + NOBODY, root.toString()), "chown");
    }
    await(tool("opensearch-plugin", "install", plugin.toUri().toString()), "install");
    // Or both nodes would create it at once.
    await(tool("opensearch-keystore", "create"), "keystore");
  }

  private void unzip(Path archive) throws IOException {
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      for (ZipEntry entry : zip.stream().filter(each -> !each.isDirectory()).toList()) {
        Path file = root.resolve(entry.getName());
        Files.createDirectories(file.getParent());
        Files.copy(zip.getInputStream(entry), file);
        if (file.getParent().endsWith("bin")) {
          Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
        }
      }
    }
  }

  private ProcessBuilder tool(String name, String... arguments) {
    List<String> command = new ArrayList<>();
    if (asRoot) {
      command.addAll(
          List.of("setpriv", "--reuid=" + NOBODY, "--regid=" + NOBODY, "--clear-groups"));
    }
    command.add(home.resolve("bin").resolve(name).toString());
    command.addAll(List.of(arguments));
    ProcessBuilder process = new ProcessBuilder(command).directory(home.toFile());
    process.environment().keySet().removeIf(variable -> variable.startsWith("OPENSEARCH_"));
    process.environment().put("OPENSEARCH_JAVA_HOME", System.getProperty("java.home"));
    process.environment().put("OPENSEARCH_TMPDIR", home.resolve("tmp").toString());
    return process;
  }

  private Process logged(ProcessBuilder command, String name) throws IOException {
    Process process =
        command
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(log(name).toFile()))
            .start();
    process.getOutputStream().close();
    return process;
  }

  private Path log(String name) throws IOException {
    Path folder = Files.createDirectories(Path.of("target/logs").resolve(root.getFileName()));
    return folder.resolve(name + ".log").toAbsolutePath();
  }

  private void await(ProcessBuilder command, String name) throws IOException {
    if (logged(command, name).onExit().join().exitValue() != 0) {
      throw new IOException(command.command() + " failed:\n" + Files.readString(log(name)));
    }
  }

  private void start(int node) throws IOException {
    ProcessBuilder command =
        tool(
            "opensearch",
            "-Enode.name=node" + node,
            "-Enode.roles=data,remote_cluster_client" + (node == 0 ? ",cluster_manager" : ""),
            "-Ehttp.port=" + ports[node],
            "-Etransport.port=" + ports[2 + node],
            "-Epath.data=" + home.resolve("data" + node),
            "-Epath.logs=" + home.resolve("logs/" + node));
    command.environment().put("OPENSEARCH_JAVA_OPTS", "-Xms512m -Xmx512m");
    nodes[node] = logged(command, "node" + node);
  }

  private void awaitNodes(int count) {
    Instant deadline = Instant.now().plus(PATIENCE);
    try {
      while (!hasNodes(count)) {
        for (int node = 0; node < count; node++) {
          if (nodes[node] == null || !nodes[node].isAlive()) {
            throw new IllegalStateException("a node is not running: see " + log("node" + node));
          }
        }
        if (Instant.now().isAfter(deadline)) {
          throw new IllegalStateException(
              "no cluster of " + count + " formed: see " + log("node0"));
        }
        Thread.sleep(200);
      }
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private boolean hasNodes(int count) {
    try {
      return rest().send("GET", "/_cluster/health?timeout=2s&wait_for_nodes=" + count, "").status()
          == 200;
    } catch (UncheckedIOException notListening) {
      return false;
    }
  }

  /** Kills it, as a crash would. */
  private void stop(int node) {
    if (nodes[node] != null) {
      nodes[node].descendants().forEach(ProcessHandle::destroyForcibly);
      nodes[node].destroyForcibly().onExit().join();
    }
  }

  private void remove() {
    stop(1);
    stop(0);
    try {
      IOUtils.rm(root);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static int[] freePorts(int count) throws IOException {
    List<ServerSocket> sockets = new ArrayList<>();
    try {
      while (sockets.size() < count) {
        sockets.add(new ServerSocket(0, 1, InetAddress.getLoopbackAddress()));
      }
      return sockets.stream().mapToInt(ServerSocket::getLocalPort).toArray();
    } finally {
      IOUtils.close(sockets);
    }
  }
}
