package dev.graffe.cli.serve;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.graffe.cli.Run.graffe;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.BDDAssertions.then;

import com.google.gson.JsonObject;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import com.sun.net.httpserver.HttpServer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code <graffe-search>} on a site of another origin than the server's. */
class BoxInBrowser extends InBrowser {
  private static final String BOX = "<graffe-search></graffe-search>";

  private static HttpServer site;
  private static String origin;
  private static volatile String html = "";
  private static Serving server;

  @BeforeAll
  static void start() throws Exception {
    site = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    site.createContext(
        "/",
        exchange -> {
          exchange.getResponseHeaders().add("Content-Type", "text/html;charset=utf-8");
          exchange.getResponseHeaders().add("Content-Security-Policy", "style-src 'nonce-site'");
          exchange.sendResponseHeaders(200, 0);
          exchange.getResponseBody().write(html.getBytes(UTF_8));
          exchange.close();
        });
    site.start();
    origin = "http://localhost:" + site.getAddress().getPort();
    server = new Serving("--index", index, "--allow-origin", origin);
  }

  @AfterAll
  static void stop() throws Exception {
    site.stop(0);
    server.close();
  }

  private void visit(String body) {
    visit(server, body);
  }

  private void visit(Serving serving, String body) {
    html =
        "<!doctype html><script type=module src="
            + serving.address
            + "graffe-search.js></script>"
            + body;
    page.navigate(origin);
  }

  /** Collects an event in {@code seen}, and prevents its default. */
  private void intercept(String type) {
    page.evaluate(
        "type => { window.seen = [];"
            + " addEventListener(type, e => { seen.push(e.detail); e.preventDefault(); }); }",
        type);
  }

  private Locator titles() {
    return page.locator(".graffe-title");
  }

  @Test
  void theManualLeadsFromACsvFileToAWorkingBox(@TempDir Path folder) throws Exception {
    String manual = Files.readString(Path.of("../../docs/search-box.md"));
    Files.writeString(folder.resolve("products.csv"), between(manual, "```csv\n", "```"));
    Files.writeString(folder.resolve("synonyms.txt"), between(manual, "```text\n", "```"));
    graffe(
            Arrays.stream(("build" + between(manual, "graffe build", "```")).split("[\\s\\\\]+"))
                .map(word -> word.matches(".*\\.(csv|txt)|shop") ? folder.resolve(word) : word)
                .toArray())
        .succeeds();
    try (Serving shop =
        new Serving(
            "--index",
            folder.resolve("shop"),
            "--allow-origin",
            origin,
            "--link",
            between(manual, "--link '", "'").replace("http://localhost:8000", origin))) {
      html =
          between(manual, "```html\n", "```")
              .replace("http://127.0.0.1:8080/", shop.address.toString());
      page.navigate(origin);
      box.pressSequentially("hoovr");
      assertThat(titles()).hasText(new String[] {"Wet/Dry Vacuum 20L"});
      options.first().click();
      assertThat(page).hasURL(origin + "/vacuum.html");
      box.fill("cordles drill");
      box.press("Enter");
      page.locator("#results a").first().click();
      assertThat(page).hasURL(origin + "/compact-drill.html");
    }
  }

  private static String between(String text, String start, String end) {
    then(text).contains(start);
    int from = text.indexOf(start) + start.length();
    return text.substring(from, text.indexOf(end, from));
  }

  @Test
  void theKeyboardMovesChoosesAndDismisses() {
    visit(BOX);
    assertThat(box).hasAccessibleName("Search");
    assertThat(box).hasAttribute("aria-expanded", "false");
    box.fill("dril");
    assertThat(options).hasCount(5);
    assertThat(box).hasAttribute("aria-expanded", "true");
    assertThat(box)
        .hasAttribute("aria-controls", page.getByRole(AriaRole.LISTBOX).getAttribute("id"));
    assertThat(page.getByRole(AriaRole.STATUS)).hasText("All results (4)");
    box.press("Escape");
    assertThat(options).hasCount(0);
    assertThat(box).hasValue("dril");
    box.press("ArrowDown");
    assertThat(options).hasCount(5);
    Locator active = page.locator("[aria-selected=true]");
    box.press("ArrowUp");
    assertThat(active).hasText("All results (4)");
    box.press("ArrowDown");
    assertThat(active).hasCount(0);
    box.press("ArrowDown");
    box.press("ArrowDown");
    assertThat(box).hasAttribute("aria-activedescendant", options.nth(1).getAttribute("id"));
    String second = titles().nth(1).textContent();
    box.press("Enter");
    assertThat(box).hasValue(second);
    assertThat(box).hasAttribute("aria-expanded", "false");
    assertThat(box).isFocused();
    box.press("Escape");
    assertThat(box).hasValue("");
  }

  @Test
  void aChoiceIsAnEventThatTheSiteMayTakeOver() {
    visit(BOX);
    intercept("graffe-choose");
    box.fill("cordles");
    options.first().click();
    then(page.evaluate("seen.map(each => [each.query, each.result.id, each.link]).join()"))
        .isEqualTo("cordles,D/18," + origin + "/compact.html");
    assertThat(box).hasValue("cordles");
    assertThat(page).hasURL(origin + "/");
  }

  @Test
  void enterOpensTheServersPageOrSubmitsTheSitesForm() {
    visit("<graffe-search filter='brand=Velmor' top=1></graffe-search>");
    box.fill("drill");
    assertThat(options.nth(1)).hasText("All results (2)");
    box.press("Enter");
    assertThat(page).hasURL(server.address + "?q=drill&filter=brand%3DVelmor");
    visit(
        "<form action=/find><label for=own>Suche</label><graffe-search none-text=Nichts><input type=hidden name=in value=shop><input id=own name=s></graffe-search></form>");
    assertThat(box).hasAccessibleName("Suche");
    box.fill("zzzz&");
    assertThat(page.locator(".graffe-note")).hasText("Nichts");
    box.press("Enter");
    assertThat(page).hasURL(origin + "/find?in=shop&s=zzzz%26");
  }

  @Test
  void takesTheSitesStyles() {
    visit(
        "<style nonce=site>body { font: 20px monospace; background: #123; color: #fed }"
            + " input { padding: 3px } .graffe-option { padding: 7px }</style>"
            + BOX);
    box.fill("ladder");
    assertThat(box).hasCSS("font-family", "monospace");
    assertThat(box).hasCSS("padding-left", "3px");
    assertThat(options.first()).hasCSS("padding-left", "7px");
    assertThat(options.first()).hasCSS("color", "rgb(255, 238, 221)");
    assertThat(page.locator(".graffe-popup")).hasCSS("background-color", "rgb(17, 34, 51)");
    assertThat(options.first()).hasCSS("cursor", "pointer");
  }

  @Test
  void theListOpensUnderItsBoxWhateverClipsThat() {
    visit("<dialog><label>Find " + BOX + "</label></dialog><graffe-search hidden></graffe-search>");
    page.evaluate("document.querySelector('dialog').showModal()");
    intercept("graffe-choose");
    box.fill("hammer");
    assertThat(options.last())
        .isInViewport(new LocatorAssertions.IsInViewportOptions().setRatio(1));
    BoundingBox input = box.boundingBox();
    BoundingBox list = page.locator("dialog .graffe-popup").boundingBox();
    then(list.x).isCloseTo(input.x, within(1.0));
    then(list.y).isCloseTo(input.y + input.height, within(8.0));
    assertThat(box).hasAccessibleName("Find");
    assertThat(page.locator("graffe-search[hidden]")).isHidden();
  }

  @Test
  void takesAValueThatWasSetBeforeItsScriptCame() {
    visit(BOX + "<script>document.querySelector('graffe-search').value = 'drill'</script>");
    assertThat(box).hasValue("drill");
    box.fill("saw");
    then(page.evaluate("document.querySelector('graffe-search').value")).isEqualTo("saw");
  }

  @Test
  void aLateReplyKeepsTheActiveOption() {
    visit(BOX);
    box.fill("hamm");
    assertThat(options).hasCount(2);
    Runnable release = hold("q=hamme&", () -> box.press("e"));
    box.press("ArrowDown");
    release.run();
    assertThat(page.locator("[aria-selected=true] mark")).hasText("Hamme");
  }

  private void inputMethod(String command, String text) {
    JsonObject arguments = new JsonObject();
    arguments.addProperty("text", text);
    arguments.addProperty("selectionStart", text.length());
    arguments.addProperty("selectionEnd", text.length());
    CDPSession devTools = page.context().newCDPSession(page);
    devTools.send(command, arguments);
  }

  @Test
  void aCompositionIsNeitherSearchedNorSubmitted() {
    visit(BOX);
    intercept("graffe-submit");
    List<String> asked = new ArrayList<>();
    page.onRequest(request -> asked.add(request.url()));
    box.focus();
    inputMethod("Input.imeSetComposition", "とうきょう");
    box.press("Enter");
    inputMethod("Input.insertText", "東京");
    assertThat(titles()).hasText(new String[] {"東京 Saw"});
    then(asked)
        .filteredOn(url -> url.contains("search?"))
        .isNotEmpty()
        .allMatch(url -> url.contains("q=%E6%9D%B1%E4%BA%AC&"));
    then(page.evaluate("seen.length")).isEqualTo(0);
    box.press("Enter");
    then(page.evaluate("seen.map(each => each.query).join()")).isEqualTo("東京");
  }

  @Test
  void aPhonesKeyboardSearchesWhileItComposes() {
    page.close();
    use(browser.newPage(new Browser.NewPageOptions().setHasTouch(true).setIsMobile(true)));
    visit(BOX);
    box.focus();
    inputMethod("Input.imeSetComposition", "hamm");
    options.first().tap();
    assertThat(box).hasValue("Hammer Drill");
  }

  @Test
  void aLateReplyNeitherReplacesANewerOneNorReopensTheList() {
    visit(BOX);
    Runnable release = hold("q=dri&", () -> box.fill("dri"));
    box.fill("ladder");
    assertThat(titles()).hasText(new String[] {"Ladder"});
    release.run();
    then(titles().allTextContents()).containsExactly("Ladder");
    release = hold("q=screw&", () -> box.fill("screw"));
    box.blur();
    release.run();
    then(options.count()).isZero();
  }

  @Test
  void markupStaysTextAndAScriptIsNoLink() {
    visit(BOX);
    box.fill("trap");
    assertThat(options.first()).hasText("Trap " + MARKUP + MARKUP);
    assertThat(page.locator("img")).hasCount(0);
    for (int i = 0; i < NO_ADDRESSES.size(); i++) {
      box.fill("lure " + i);
      assertThat(titles().first()).hasText("Lure " + i);
      options.first().click();
      assertThat(box).hasValue("Lure " + i);
    }
    assertThat(page).hasURL(origin + "/");
  }

  @Test
  void namesTheOptionThatAServerLacks() throws Exception {
    List<String> console = new ArrayList<>();
    page.onConsoleMessage(message -> console.add(message.text()));
    try (Serving closed = new Serving("--index", index)) {
      visit(closed, BOX);
      box.fill("drill");
      assertThat(page.locator(".graffe-note")).hasText("Search is unavailable");
      page.navigate("about:blank");
    }
    then(console).anyMatch(line -> line.endsWith("lacks --allow-origin " + origin));
    faults.removeIf(fault -> fault.contains("CORS") || fault.contains("ERR_FAILED"));
  }
}
