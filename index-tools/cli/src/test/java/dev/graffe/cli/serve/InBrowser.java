package dev.graffe.cli.serve;

import static org.assertj.core.api.BDDAssertions.then;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import dev.graffe.Entry;
import dev.graffe.FuzzyIndexWriter;
import dev.graffe.IndexOptions;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A small shop, and headless Chromium. Only the profile {@code browser} compiles these tests. */
abstract class InBrowser {
  static final String MARKUP = "<img src=x onerror=alert(1)>";
  static final List<String> NO_ADDRESSES =
      List.of(
          "javascript:alert(1)",
          " JaVa\tScript:alert(1)//a.html",
          "\u0001javascript:alert(1)",
          "data:text/html,a.html",
          "n/a",
          "http://");

  @TempDir static Path index;
  private static Playwright playwright;
  static Browser browser;

  /** Errors in the console, which a missing resource or a breach of the content policy also is. */
  final List<String> faults = new ArrayList<>();

  Page page;
  Locator box;
  Locator options;

  @BeforeAll
  static void launch() throws IOException {
    buildShop();
    PlaywrightAssertions.setDefaultAssertionTimeout(30_000);
    playwright =
        Playwright.create(
            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    browser =
        playwright
            .chromium()
            .launch(
                new BrowserType.LaunchOptions()
                    .setExecutablePath(chromium())
                    .setArgs(
                        List.of(
                            "--disable-gpu",
                            "--disable-quic",
                            "--disable-background-networking",
                            "--disable-component-update",
                            "--disable-sync")));
  }

  private static Path chromium() {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
        .map(folder -> Path.of(folder, "chromium"))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("chromium is not on the PATH"));
  }

  private static void buildShop() throws IOException {
    IndexOptions settings =
        IndexOptions.defaults().withLanguage("en").withSearchField("about", 0.5);
    try (FuzzyIndexWriter writer = FuzzyIndexWriter.create(index, settings)) {
      writer.add(
          product("Compact Drill", 900, "Velmor", "Cordless, with two batteries")
              .withId("D/18")
              .withField("URL", "/compact.html")
              .withField("price", "89.00"));
      writer.add(product("Hammer Drill", 500, "Tandik", "For concrete"));
      writer.add(product("Drill Stand", 100, "Velmor", "Cast iron"));
      writer.add(product("Mason Drill", 50, "Orbo", "For brick"));
      writer.add(product("Ladder", 40, "Orbo", "Sturdy. ".repeat(90) + "Telescopic 😀 rails."));
      writer.add(product("東京 Saw", 30, "Orbo", "Pull cut"));
      for (int i = 1; i <= 45; i++) {
        writer.add(product("Screw M" + i, 100 - i, "Maker " + i % 12, "Zinc plated"));
      }
      writer.add(
          product("Trap " + MARKUP, 1, MARKUP, MARKUP)
              .withField(MARKUP, MARKUP)
              .withAlias("Snare " + MARKUP));
      for (int i = 0; i < NO_ADDRESSES.size(); i++) {
        writer.add(Entry.of("Lure " + i).withField("url", NO_ADDRESSES.get(i)));
      }
      writer.commit();
    }
  }

  private static Entry product(String text, long weight, String brand, String about) {
    return Entry.of(text, weight).withTag("brand", brand).withField("about", about);
  }

  @AfterAll
  static void quit() {
    playwright.close();
  }

  @BeforeEach
  void openTab() {
    use(browser.newPage());
  }

  void use(Page tab) {
    page = tab;
    page.onPageError(faults::add);
    page.onDialog(dialog -> faults.add("a script ran: " + dialog.message()));
    page.onConsoleMessage(
        message -> {
          if (message.type().equals("error")) {
            faults.add(message.text());
          }
        });
    box = page.getByRole(AriaRole.COMBOBOX);
    options = page.getByRole(AriaRole.OPTION);
  }

  @AfterEach
  void closeTab() {
    page.close();
    then(faults).isEmpty();
  }

  /** Holds back a request whose address has a text, until the result is run. */
  Runnable hold(String text, Runnable asking) {
    List<Route> held = new ArrayList<>();
    page.route(url -> url.contains(text), held::add);
    asking.run();
    page.waitForCondition(() -> !held.isEmpty());
    return () -> {
      page.waitForRequestFinished(
          new Page.WaitForRequestFinishedOptions().setPredicate(held.get(0).request()::equals),
          held.get(0)::resume);
      // A further round trip gives the page its chance to act on the late one.
      page.evaluate("fetch(location.href).then(reply => reply.text())");
    };
  }
}
