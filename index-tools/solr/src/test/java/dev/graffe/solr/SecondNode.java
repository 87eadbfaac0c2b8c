package dev.graffe.solr;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Properties;
import org.apache.solr.embedded.JettyConfig;
import org.apache.solr.embedded.JettySolrRunner;

/**
 * A node in a process of its own. Lucene keeps one class for a postings format in a process, so of
 * two nodes that shared one, only the first would use its tries.
 */
record SecondNode(Process process, int port) {
  private static final String READY = "listening on ";

  static SecondNode start(Path home, String zooKeeper, int port) throws IOException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx1g",
                "-XX:+UseSerialGC",
                Runtime.version().feature() < 24 ? "-Djava.security.manager=allow" : "-Xshare:auto",
                "-cp",
                System.getProperty("java.class.path"),
                SecondNode.class.getName(),
                home.toString(),
                zooKeeper,
                Integer.toString(port))
            .redirectErrorStream(true)
            .start();
    BufferedReader output = process.inputReader();
    StringBuilder said = new StringBuilder();
    for (String line = output.readLine(); line != null; line = output.readLine()) {
      if (line.startsWith(READY)) {
        return new SecondNode(process, Integer.parseInt(line.substring(READY.length())));
      }
      said.append(line).append('\n');
    }
    throw new IOException("the second node did not start:\n" + said);
  }

  void stop() throws IOException, InterruptedException {
    process.getOutputStream().close();
    process.getInputStream().transferTo(OutputStream.nullOutputStream());
    process.waitFor();
  }

  /** Runs until its input ends, so that it cannot outlive the tests. */
  public static void main(String[] args) throws Exception {
    Sandbox.install(Path.of(args[0]));
    Properties properties = new Properties();
    properties.setProperty("zkHost", args[1]);
    JettyConfig config =
        JettyConfig.builder().setContext("/solr").setPort(Integer.parseInt(args[2])).build();
    JettySolrRunner node = new JettySolrRunner(args[0], properties, config);
    node.start();
    System.out.println(READY + node.getLocalPort());
    System.in.transferTo(OutputStream.nullOutputStream());
    node.stop();
    System.exit(0);
  }
}
