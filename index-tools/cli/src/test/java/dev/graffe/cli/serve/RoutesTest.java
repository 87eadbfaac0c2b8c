package dev.graffe.cli.serve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graffe.FuzzyIndex;
import dev.graffe.FuzzyIndexWriter;
import io.javalin.Javalin;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoutesTest {
  @Test
  void anErrorIsAnsweredLoggedAndTakenForDamage(@TempDir Path folder) throws Exception {
    try (FuzzyIndexWriter writer = FuzzyIndexWriter.create(folder)) {
      writer.commit();
    }
    List<String> warnings = new CopyOnWriteArrayList<>();
    Javalin app = Javalin.create(config -> config.showJavalinBanner = false);
    try (FuzzyIndex index = FuzzyIndex.open(folder);
        Refresher refresher = new Refresher(index, warnings::add)) {
      new Routes(app, refresher)
          .text(
              "/read",
              Routes.JSON,
              http -> {
                throw new InternalError("a fault in a mapped file");
              });
      JsonErrorHandler.install(app, warnings::add);
      app.start("127.0.0.1", 0);
      URI address = URI.create("http://127.0.0.1:" + app.port() + "/read");
      HttpResponse<String> reply =
          HttpClient.newHttpClient()
              .send(HttpRequest.newBuilder(address).build(), HttpResponse.BodyHandlers.ofString());
      assertThat(reply.statusCode()).isEqualTo(500);
      assertThat(reply.body()).contains("standard error");
      assertThat(String.join("", warnings)).contains("/read failed", "a fault in a mapped file");
      assertThat(refresher.isDamaged()).isTrue();
    } finally {
      app.stop();
    }
  }
}
