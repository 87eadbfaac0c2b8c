package dev.graffe.cli.serve;

import static dev.graffe.cli.Run.graffe;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.graffe.Entry;
import dev.graffe.FuzzyIndexWriter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

class ServeCommandTest {
  @TempDir static Path index;
  private static Serving server;

  @BeforeAll
  static void start() throws Exception {
    try (FuzzyIndexWriter writer = FuzzyIndexWriter.create(index)) {
      writer.add(Entry.of("São Paulo", 900).withId("1").withTag("country", "BR"));
      writer.add(Entry.of("Santiago", 500).withTag("country", "CL"));
      writer.add(Entry.of("Salem", 100).withTag("country", "US"));
      writer.add(Entry.of("RX78001"));
      for (int i = 0; i < 1100; i++) {
        writer.add(
            Entry.of(
                "q" + (char) ('a' + i % 26) + (char) ('a' + i / 26 % 26) + "xz".charAt(i / 676)));
      }
      writer.commit();
    }
    server = new Serving("--index", index);
  }

  @AfterAll
  static void stop() throws Exception {
    server.close();
    assertThat(server.err()).isEmpty();
  }

  private static Document xml(String target) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(server.get(target).body().getBytes(UTF_8)));
  }

  @ParameterizedTest
  @CsvSource({
    "search, são pual brazil, explain&facet=country",
    "search, sa, offset=1&top=1&filter=country=US&filter=country=CL",
    "search, '', facet=country&facet=country",
    "search, RX78010, typos-in-codes&max-edits=2&model=uniform",
    "suggest, salme, explain",
    "suggest, salme, model=uniform&max-edits=4&top=2",
    "suggest, qaax, within=1",
    "suggest, qaax, within=4&top=7",
    "suggest, '', top=1",
    "complete, são pual, explain",
    "complete, sa, filter=country=US&filter=country=CL",
    "complete, RX78010, typos-in-codes",
    "complete, 'a&b=c+d%\"😀', top=1",
    "match, paulo sao, vote=country",
    "match, santiago salem, filter=country=US",
    "correct, sao pualo, top=1",
    "correct, in Santaigo rx78010, prose&typos-in-codes"
  })
  void answersAsTheCommandLineDoes(String route, String query, String options) throws IOException {
    List<Object> args = new ArrayList<>(List.of(route, query, "--json", "--index", index));
    for (String option : options.split("&", -1)) {
      args.add("--" + option);
    }
    Serving.Response response =
        server.get("/" + route + "?q=" + URLEncoder.encode(query, UTF_8) + "&" + options);
    assertThat(response.body() + "\n").isEqualTo(graffe(args.toArray()).succeeds().out());
    assertThat(response.status()).isEqualTo(200);
  }

  @ParameterizedTest
  @CsvSource({
    "/search, 400, q is missing",
    "/search?q=a&facet=land, 400, its tags are country",
    "/search?q=a&filter=land=US, 400, its tags are country",
    "/search?q=a&facet=, 400, no tag",
    "/search?q=a&offset=-1, 400, offset must be from 0 to 10000",
    "/search?q=a&offset=10001, 400, offset must be",
    "/complete?q=a&offset=1, 400, unknown parameter 'offset'",
    "/suggest, 400, q is missing",
    "/suggest?q=a&q=b, 400, more than once",
    "/suggest?q=a&top=0, 400, top must be from 1 to 1000",
    "/suggest?q=a&top=1001, 400, top must be",
    "/suggest?q=a&top=99999999999, 400, top must be",
    "/suggest?q=a&within=5, 400, within must be",
    "/suggest?q=qaax&within=4, 400, give top",
    "/suggest?q=a&max-edits=x, 400, max-edits must be",
    "/suggest?q=a&explain=maybe, 400, true or false",
    "/suggest?q=a&model=pom.xml, 400, no model named",
    "/suggest?q=a&filter=a=b, 400, unknown parameter 'filter'",
    "/suggest?q=%ff, 400, UTF-8",
    "/suggest?q=%c3, 400, UTF-8",
    "/suggest?q=100%, 400, UTF-8",
    "/complete?q=a&filter=US, 400, NAME=VALUE",
    "/match?q=salem&vote=nope, 400, nope",
    "/table.svg?typed=a, 400, intended is missing",
    "/nope, 404, no such route",
    "/page/Routes.class, 404, no such route",
    "/%zz, 400, ''"
  })
  void refusesBadRequests(String target, int status, String reason) throws IOException {
    server.get(target).refuses(status, reason);
  }

  @Test
  void browsesWithoutAQuery() throws IOException {
    JsonNode page = server.get("/search?filter=country=US&filter=country=BR").json();
    assertThat(page.get("query").asText()).isEmpty();
    assertThat(page.findValuesAsText("text")).containsExactly("São Paulo", "Salem");
  }

  @Test
  void describesTheIndexToAPage() throws IOException {
    assertThat(server.get("/info").body())
        .isEqualTo("{\"entries\":1104,\"tags\":[\"country\"],\"searchFields\":[]}");
  }

  @Test
  void aLinkMayNameTheColumnsOfTheBuild(@TempDir Path folder) throws Exception {
    Path table = Files.writeString(folder.resolve("shop.csv"), "sku,title\nD18,Drill\n");
    Path shop = folder.resolve("shop");
    graffe("build", table, "--index", shop, "--id", "sku", "--text", "title").succeeds();
    try (Serving linked = new Serving("--index", shop, "--link", "./{sku}/{+title}/{skus}")) {
      assertThat(linked.get("/info").json().get("link").asText())
          .isEqualTo("./{id}/{+text}/{skus}");
    }
  }

  @Test
  void aBrowserNeedNotLoadAScriptTwice() throws IOException {
    String version =
        server.get("/graffe-search.js").head().replaceFirst("(?s).*ETag: (\\S+).*", "$1");
    String[] headers = {"Host: localhost", "If-None-Match: " + version};
    assertThat(server.send("GET /graffe-search.js", headers).status()).isEqualTo(304);
    assertThat(server.send("GET /page/api.js", headers).status()).isEqualTo(200);
  }

  @Test
  void refusesOverLongInput() throws IOException {
    assertThat(server.get("/correct?q=" + "%E2%82%AC".repeat(1000)).status()).isEqualTo(200);
    server.get("/correct?q=" + "a".repeat(1001)).refuses(400, "limit is 1000");
    server.get("/suggest?q=" + "a".repeat(64)).refuses(400, "limit is 63");
    server.get("/table.svg?typed=a&intended=" + "a".repeat(100)).refuses(400, "limit is 99");
    server.get("/suggest?q=" + "a".repeat(17_000)).refuses(414, "Long");
  }

  @Test
  void onlyReads() throws IOException {
    for (String method : List.of("POST", "PUT", "DELETE", "TRACE")) {
      server.send(method + " /suggest?q=a", "Host: localhost").refuses(405, "only reads");
    }
    assertThat(server.send("HEAD /suggest", "Host: localhost").status()).isEqualTo(400);
  }

  @Test
  void answersOnlyToTheNamesOfLoopback() throws IOException {
    for (String host : List.of("localhost:1", "LOCALHOST", "127.0.0.1", "[::1]:80")) {
      assertThat(server.send("GET /health", "Host: " + host).status()).isEqualTo(200);
    }
    for (String host : List.of("shop.example", "127.0.0.1.example", "localhost.example")) {
      server.send("GET /health", "Host: " + host).refuses(403, "Host");
    }
  }

  @Test
  void allowsOtherOriginsOnlyWhenAsked() throws Exception {
    String origin = "https://shop.example";
    assertThat(headFor(server, origin)).doesNotContain("Access-Control");
    try (Serving open = new Serving("--index", index, "--allow-origin", origin + ":443/")) {
      assertThat(headFor(open, origin))
          .contains("Access-Control-Allow-Origin: " + origin, "Vary: Origin");
      assertThat(headFor(open, origin + ".test")).doesNotContain("Access-Control");
    }
    try (Serving open = new Serving("--index", index, "--allow-origin", "*")) {
      assertThat(headFor(open, origin)).contains("Access-Control-Allow-Origin: *");
    }
  }

  @Test
  void answersThePreflightOfAnAllowedOriginAlone() throws Exception {
    String origin = "https://shop.example";
    try (Serving open = new Serving("--index", index, "--allow-origin", origin)) {
      Serving.Response allowed = preflight(open, origin);
      assertThat(allowed.status()).isEqualTo(204);
      assertThat(allowed.head())
          .contains(
              "Access-Control-Allow-Origin: " + origin,
              "Access-Control-Allow-Methods: GET, HEAD",
              "Access-Control-Allow-Headers: traceparent");
      preflight(open, origin + ".test").refuses(405, "only reads");
    }
    preflight(server, origin).refuses(405, "only reads");
  }

  private static Serving.Response preflight(Serving serving, String origin) throws IOException {
    return serving.send(
        "OPTIONS /search?q=a",
        "Host: localhost",
        "Origin: " + origin,
        "Access-Control-Request-Method: GET",
        "Access-Control-Request-Headers: traceparent");
  }

  @Test
  void takesTheMethodFromTheRequestLine() throws IOException {
    server
        .send("POST /health", "Host: localhost", "X-HTTP-Method-Override: GET")
        .refuses(405, "only reads");
    assertThat(
            server.send("GET /health", "Host: localhost", "x-http-method-override: PUT").status())
        .isEqualTo(200);
  }

  @Test
  void countsALengthInCodePoints() throws IOException {
    String face = "%F0%9F%98%80";
    for (String route : List.of("/search", "/complete", "/match", "/correct")) {
      assertThat(server.get(route + "?q=" + "+".repeat(998) + face.repeat(2)).status())
          .isEqualTo(200);
      server.get(route + "?q=" + face.repeat(1001)).refuses(400, "has 1001 characters");
    }
  }

  private static String headFor(Serving serving, String origin) throws IOException {
    return serving.send("GET /health", "Host: localhost", "Origin: " + origin).head();
  }

  @Test
  void everyReplyHasTheContentPolicy() throws IOException {
    for (String target : List.of("/", "/table.svg?typed=a&intended=b", "/nope", "/%zz")) {
      assertThat(server.get(target).head())
          .contains("Content-Security-Policy: default-src 'none'", "nosniff");
    }
  }

  @Test
  void speaksOpenSearch() throws Exception {
    assertThat(server.get("/opensearch?q=sao+pau").json())
        .hasToString("[\"sao pau\",[\"São Paulo\"]]");
    assertThat(
            xml("/opensearch.xml")
                .getElementsByTagName("Url")
                .item(1)
                .getAttributes()
                .getNamedItem("template")
                .getNodeValue())
        .isEqualTo(server.address + "opensearch?q={searchTerms}");
  }

  @ParameterizedTest
  @CsvSource({
    "suggest, salen, false",
    "suggest, santaigo, false",
    "complete, santu, true",
    "complete, santiagp, true",
    "complete, santie, true"
  })
  void theTableEndsAtTheCostOfTheExplainedEdits(String route, String query, boolean unfinished)
      throws Exception {
    StringBuilder intended = new StringBuilder();
    double cost = 0;
    JsonNode answer = server.get("/" + route + "?explain&q=" + query).json();
    for (JsonNode step : answer.at("/results/0/explanation/steps")) {
      if (!step.get("kind").asText().equals("adjust")) {
        intended.append(step.get("intended").asText());
        cost += step.get("cost").asDouble();
      }
    }
    Document table =
        xml("/table.svg?typed=" + query + "&intended=" + intended + "&unfinished=" + unfinished);
    String title = table.getElementsByTagName("title").item(0).getTextContent();
    assertThat(Double.parseDouble(title.replaceFirst(".* ", "")))
        .isPositive()
        .isCloseTo(cost, within(0.006));
  }

  @Test
  void theTableKeepsMarkupAsText() throws Exception {
    assertThat(xml("/table.svg?typed=%3C%00&intended=%26").getDocumentElement().getTextContent())
        .contains("<", "&", "U+0000");
  }

  @Test
  void openApiListsWhatEachRouteTakes() throws IOException {
    JsonNode api = server.get("/openapi.json").json();
    assertThat(api.get("paths").size()).isEqualTo(11);
    for (JsonNode reference : api.findValues("$ref")) {
      assertThat(api.at(reference.asText().substring(1)).isObject()).as("%s", reference).isTrue();
    }
    for (Map.Entry<String, JsonNode> path : api.get("paths").properties()) {
      List<String> names = new ArrayList<>();
      StringBuilder target = new StringBuilder(path.getKey() + "?");
      for (JsonNode reference : path.getValue().at("/get/parameters")) {
        JsonNode parameter = api.at(reference.get("$ref").asText().substring(1));
        JsonNode example = parameter.get("example");
        names.add(parameter.get("name").asText());
        target.append(parameter.get("name").asText()).append('=');
        target.append((example.isArray() ? example.get(0) : example).asText()).append('&');
      }
      assertThat(server.get(target.toString()).head())
          .contains("200 OK", path.getValue().at("/get/responses/200/content").fieldNames().next());
      if (!names.isEmpty()) {
        assertThat(server.get(path.getKey() + "?nope").json().get("error").asText())
            .endsWith("takes " + String.join(", ", names));
      }
    }
  }

  @Test
  void saysWhyItCannotStart() {
    int port = server.address.getPort();
    graffe("serve", "--index", index, "--port", port).fails(1, "127.0.0.1:" + port, "in use");
    graffe("serve", "--index", index.resolve("nope"), "--port", 0).fails(1, "no index");
    graffe("serve", "--port", 65_536).fails(2, "--port");
    graffe("serve", "--port", 0, "--allow-origin", "shop.example").fails(2, "--allow-origin");
    for (String link :
        List.of("url", "{url}", "https://a.example/", "/p/{id", "/{+}", "javascript:{id}")) {
      graffe("serve", "--port", 0, "--link", link).fails(2, "--link");
    }
  }
}
