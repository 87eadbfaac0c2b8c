package dev.graffe.cli.serve;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.BDDAssertions.then;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.ColorScheme;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The server's page of results. */
class PageInBrowser extends InBrowser {
  private static Serving server;

  @BeforeAll
  static void start() throws Exception {
    server = new Serving("--index", index);
  }

  @AfterAll
  static void stop() throws Exception {
    server.close();
  }

  private void visit(String query) {
    page.navigate(server.address + query);
  }

  private void submit(String text) {
    box.fill(text);
    box.press("Enter");
  }

  private Locator titles() {
    return page.locator("#results h2");
  }

  private Locator facet(String value) {
    return page.locator("#facets a", new Page.LocatorOptions().setHasText(value));
  }

  private void expect(String selector, String... texts) {
    assertThat(page.locator(selector)).hasText(texts);
  }

  @Test
  void typingListsEntriesAndEnterShowsTheResults() {
    visit("");
    expect("#status", "58 results");
    box.pressSequentially("cheap cordless drill");
    assertThat(options.first()).containsText("Compact Drill cheap");
    box.press("Enter");
    assertThat(page).hasURL(server.address + "?q=cheap+cordless+drill");
    expect("#status", "1 result for some of your words");
    assertThat(options).hasCount(0);
    expect("#results li:first-child mark", "Drill", "Cordless");
    expect("#results li:first-child s", "cheap");
    assertThat(page.locator("#results li").first()).containsText("price: 89.00");
    expect("#results li:nth-child(2) .divider", "These match fewer of your words");
    expect("#results li:nth-child(2) s", "cheap", "cordless");
    expect("#results a", "Compact Drill");
    assertThat(page.locator("#results a")).hasAttribute("href", server.address + "compact.html");
  }

  @Test
  void choosingAnEntryWithoutALinkShowsIt() {
    visit("");
    box.fill("hamm");
    options.first().click();
    assertThat(box).hasValue("Hammer Drill");
    assertThat(titles().first()).hasText("Hammer Drill");
  }

  @Test
  void facetsFilterAndBackUndoesThem() {
    visit("?q=drill");
    expect("#facets a", "Velmor 2", "Orbo 1", "Tandik 1");
    facet("Velmor").click();
    expect("#results h2", "Compact Drill", "Drill Stand");
    assertThat(facet("Velmor")).isFocused();
    facet("Tandik").click();
    expect("#status", "3 results");
    assertThat(page)
        .hasURL(server.address + "?q=drill&filter=brand%3DVelmor&filter=brand%3DTandik");
    page.reload();
    expect("#facets [aria-current]", "Velmor 2", "Tandik 1");
    page.locator("#filters a").first().click();
    expect("#results h2", "Hammer Drill");
    submit("ladder");
    expect("#results h2", "Ladder");
    page.goBack();
    expect("#results h2", "Hammer Drill");
    assertThat(box).hasValue("drill");
    page.goBack();
    expect("#status", "3 results");
    page.goForward();
    expect("#status", "1 result");
  }

  @Test
  void rareValuesOpenOnRequest() {
    page.setViewportSize(1000, 200);
    visit("?q=screw");
    assertThat(page.locator("#facets a:visible")).hasCount(8);
    page.getByText("4 more").click();
    facet("Maker 11").click();
    expect("#status", "3 results");
    assertThat(page.locator("#filters a")).isInViewport();
  }

  @Test
  void pagesNeitherRepeatNorSkipAndSurviveAReload() {
    visit("?q=zinc");
    expect("#status", "45 results");
    assertThat(titles()).hasCount(20);
    page.getByText("Why this result?").first().click();
    page.locator("#more").click();
    assertThat(titles()).hasCount(40);
    assertThat(page.locator("#results > li").nth(20)).isFocused();
    assertThat(page.locator("#results details[open]")).hasCount(1);
    page.locator("#more").click();
    String[] all = IntStream.rangeClosed(1, 45).mapToObj(i -> "Screw M" + i).toArray(String[]::new);
    assertThat(titles()).hasText(all);
    assertThat(page.locator("#more")).isHidden();
    titles().last().click();
    page.reload();
    assertThat(titles()).hasText(all);
    assertThat(titles().last()).isInViewport();
    page.goBack();
    assertThat(titles()).hasCount(40);
  }

  @Test
  void aSureCorrectionReplacesTheQueryUntilItIsRefused() {
    visit("?q=hamer+drill");
    expect("#correction", "Showing results for hammer drill. Search instead for hamer drill.");
    expect("#correction mark", "hammer");
    page.locator("#correction a").last().click();
    expect("#correction", "Did you mean hammer drill?");
    page.locator("#correction a").click();
    assertThat(box).hasValue("hammer drill");
    assertThat(page.locator("#correction")).isEmpty();
  }

  private void advise(String advice, String proposal) {
    page.unrouteAll();
    String body =
        "{'advice':'%s','proposal':'%s','text':'%<s','changes':[],'alternatives':[]}"
            .formatted(advice, proposal)
            .replace('\'', '"');
    page.route("**/correct?*", route -> route.fulfill(new Route.FulfillOptions().setBody(body)));
  }

  @Test
  void aDoubtfulOrFruitlessCorrectionLeavesTheResults() {
    for (String[] each :
        new String[][] {
          {"offer", "screw", "Did you mean screw?"},
          {"replace", "zzzz screw", "Did you mean zzzz screw?"},
          {"replace", "zzzz", ""}
        }) {
      advise(each[0], each[1]);
      visit("?q=ladder");
      expect("#results h2", "Ladder");
      expect("#correction", each[2]);
    }
  }

  @Test
  void theReasonOpensOnRequestAndDrawsOnlyTypos() {
    visit("?q=hamer+drill&literal");
    Locator first = page.locator("#results li").first();
    assertThat(first).containsText("Hammer Drill");
    assertThat(first.locator("table")).isHidden();
    first.getByText("Why this result?").click();
    assertThat(first.locator("table")).isVisible();
    assertThat(first.locator("img")).hasAttribute("src", "table.svg?typed=hamer&intended=hammer");
    page.waitForCondition(() -> (Boolean) first.locator("img").evaluate("i => i.naturalWidth > 0"));
  }

  @Test
  void aLongFieldIsCutAroundItsMatch() {
    visit("?q=telescopic");
    assertThat(page.locator("#results p"))
        .hasText(Pattern.compile("^…(Sturdy\\. ){1,9}Telescopic 😀 rails\\.$"));
    expect("#results mark", "Telescopic");
  }

  @Test
  void saysWhyThereAreNoResults() {
    visit("?q=zzzz&page=x");
    expect("#status", "No results for “zzzz”");
    visit("?q=!!!");
    expect("#status", "No results for “!!!”");
    visit("?q=ladder&filter=brand=Tandik");
    expect("#status", "No results with these filters");
    visit("?q=ladder&filter=colour=red");
    assertThat(page.locator("#status")).containsText("its tags are brand");
    page.locator("#filters a").click();
    expect("#results h2", "Ladder");
    faults.removeIf(fault -> fault.contains("400"));
  }

  @Test
  void aPageThatFailsCanBeAskedForAgain() {
    visit("?q=zinc");
    page.route(
        "**/search?*top=41*", route -> route.fulfill(new Route.FulfillOptions().setBody("")));
    page.locator("#more").click();
    expect("#more", "Cannot load more. Try again");
    assertThat(titles()).hasCount(20);
    page.unrouteAll();
    page.locator("#more").click();
    assertThat(titles()).hasCount(40);
  }

  @Test
  void theBuiltInEnglishFindsTheGiraffe() throws Exception {
    try (Serving english = new Serving()) {
      page.navigate(english.address.toString());
      assertThat(page.locator("#status")).containsText("Type to search");
      submit("graffe");
      assertThat(titles().first()).hasText("giraffe");
    }
  }

  @Test
  void aLateReplyIsDropped() {
    visit("");
    Runnable release = hold("search?q=drill&facet", () -> submit("drill"));
    submit("ladder");
    expect("#results h2", "Ladder");
    release.run();
    then(titles().allTextContents()).containsExactly("Ladder");
  }

  @Test
  void markupInAnyFieldStaysText() {
    visit("");
    submit("snare " + MARKUP);
    assertThat(titles().first()).hasText("Trap " + MARKUP + " (Snare " + MARKUP + ")");
    assertThat(page.locator("#results p").first()).hasText(MARKUP);
    assertThat(page.locator(".facts").first()).containsText(MARKUP + ": " + MARKUP);
    facet("onerror").click();
    expect("#filters", "brand: " + MARKUP);
    assertThat(page.locator("main img[src=x]")).hasCount(0);
  }

  @Test
  void onlyAWebAddressIsALink() {
    visit("?q=lure");
    assertThat(titles()).hasCount(NO_ADDRESSES.size());
    assertThat(page.locator("#results a")).hasCount(0);
  }

  @Test
  void aTemplateMakesLinksForTheEntriesThatCanFillIt() throws Exception {
    try (Serving linked = new Serving("--index", index, "--link", "/shop{+URL}?sku={id}")) {
      page.navigate(linked.address + "?q=drill");
      assertThat(titles()).hasCount(4);
      assertThat(page.locator("#results a"))
          .hasAttribute("href", linked.address + "shop/compact.html?sku=D%2F18");
    }
    try (Serving linked = new Serving("--index", index, "--link", "{+url}")) {
      page.navigate(linked.address + "?q=lure");
      assertThat(titles()).hasCount(NO_ADDRESSES.size());
      assertThat(page.locator("#results a")).hasCount(0);
    }
  }

  @Test
  void aSearchIsLoggedOnceAsItWasTyped(@TempDir Path folder) throws Exception {
    Path log = folder.resolve("log");
    try (Serving logging = new Serving("--index", index, "--log", log)) {
      page.navigate(logging.address + "?q=scerw");
      page.locator("#more").click();
      facet("Maker 3").click();
      expect("#status", "4 results");
      page.goBack();
      page.reload();
      assertThat(titles()).hasCount(40);
      box.fill("lad");
      assertThat(options).hasCount(2);
    }
    then(Files.readAllLines(log))
        .map(line -> line.replaceFirst(".*\"query\":", "").replace('"', '\''))
        .containsExactly("'scerw','total':45}", "'lad','total':1,'typing':true}");
  }

  /** Also leaves the pictures in {@code target/screenshots}. */
  @Test
  void fitsEveryScreen() {
    visit("?q=hamer+drill+screw+ladder&literal");
    page.getByText("Why this result?").first().click();
    shoot("light", 1080, ColorScheme.LIGHT);
    shoot("dark", 1080, ColorScheme.DARK);
    shoot("phone", 320, ColorScheme.LIGHT);
  }

  private void shoot(String name, int width, ColorScheme scheme) {
    page.setViewportSize(width, 720);
    page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(scheme));
    page.screenshot(
        new Page.ScreenshotOptions().setPath(Path.of("target", "screenshots", name + ".png")));
    then((Integer) page.evaluate("document.documentElement.scrollWidth"))
        .isLessThanOrEqualTo(width);
  }
}
