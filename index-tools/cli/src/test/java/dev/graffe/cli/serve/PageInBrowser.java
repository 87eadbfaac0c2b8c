package dev.graffe.cli.serve;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.BDDAssertions.then;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import dev.graffe.Entry;
import dev.graffe.FuzzyIndexWriter;
import java.io.File;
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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The page in headless Chromium. Only the profile {@code browser} compiles and runs this. */
class PageInBrowser {
  private static final String MARKUP = "<img src=x onerror=alert(1)>";

  @TempDir static Path index;
  private static Serving server;
  private static Playwright playwright;
  private static Browser browser;

  private final List<String> faults = new ArrayList<>();
  private Page page;
  private Locator box;
  private Locator names;

  @BeforeAll
  static void start() throws Exception {
    try (FuzzyIndexWriter writer = FuzzyIndexWriter.create(index)) {
      writer.add(Entry.of("San Francisco", 9000));
      writer.add(Entry.of("San Diego", 5000));
      writer.add(Entry.of("Salem", 1000));
      writer.add(Entry.of(MARKUP, 100).withField("note", MARKUP));
      writer.commit();
    }
    server = new Serving("--index", index);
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

  @AfterAll
  static void stop() throws Exception {
    playwright.close();
    server.close();
  }

  @BeforeEach
  void open() {
    page = browser.newPage();
    page.onPageError(faults::add);
    // A resource that is missing, or that the content policy blocks, is an error here.
    page.onConsoleMessage(
        message -> {
          if (message.type().equals("error")) {
            faults.add(message.text());
          }
        });
    page.navigate(server.address.toString());
    box = page.getByRole(AriaRole.COMBOBOX);
    names = page.getByRole(AriaRole.OPTION).locator(".name");
  }

  @AfterEach
  void close() {
    page.close();
    then(faults).isEmpty();
  }

  private void awaitTable() {
    page.waitForCondition(
        () -> (Boolean) page.evaluate("document.querySelector('#reason img')?.naturalWidth > 0"));
  }

  @Test
  void typingCompletesAndExplains() {
    box.pressSequentially("san fransi");
    assertThat(page.locator("#results mark")).hasText(new String[] {"San", "Franci"});
    assertThat(names).hasText(new String[] {"San Francisco"});
    assertThat(box).hasAttribute("aria-expanded", "true");
    assertThat(page.locator(".sum")).containsText("Typed “s” for “c”");
    assertThat(page.locator(".sum")).containsText("× ln(1/1.7)");
    awaitTable();
  }

  @Test
  void theKeyboardChooses() {
    box.fill("san ");
    assertThat(names).hasText(new String[] {"San Francisco", "San Diego"});
    box.press("Escape");
    assertThat(names).hasCount(0);
    box.press("ArrowDown");
    assertThat(box).hasAttribute("aria-activedescendant", "result-0");
    box.press("ArrowUp");
    assertThat(page.locator("[aria-selected=true]")).hasText("San Diego");
    box.press("Enter");
    assertThat(box).hasValue("San Diego");
    assertThat(box).hasAttribute("aria-expanded", "false");
    assertThat(page.locator("#reason q")).hasText("San Diego");
  }

  @Test
  void didYouMeanCanBeFollowed() {
    box.fill("san deigo");
    assertThat(page.locator("#correction")).hasText("Did you mean san diego?");
    assertThat(page.locator("#correction mark")).hasText("diego");
    page.locator("#correction a").click();
    assertThat(box).hasValue("san diego");
    assertThat(page.locator("#correction")).isEmpty();
    assertThat(page.getByRole(AriaRole.OPTION)).hasText(new String[] {"San Diego"});
  }

  @Test
  void aLateReplyIsDropped() {
    List<Route> held = new ArrayList<>();
    page.route(url -> url.contains("complete?q=san&"), held::add);
    box.fill("san");
    page.waitForCondition(() -> !held.isEmpty());
    box.fill("salem");
    assertThat(names).hasText(new String[] {"Salem"});
    page.waitForRequestFinished(
        new Page.WaitForRequestFinishedOptions().setPredicate(held.get(0).request()::equals),
        held.get(0)::resume);
    // A further round trip gives the page its chance to act on the late one.
    page.evaluate("fetch('health').then(reply => reply.json())");
    then(names.allTextContents()).containsExactly("Salem");
  }

  @Test
  void markupInAnEntryIsText() {
    box.fill("<img src=x onerorr=alert(1)>");
    assertThat(names).hasText(new String[] {MARKUP + MARKUP});
    assertThat(page.locator("#reason q")).hasText(MARKUP);
    assertThat(page.locator("img[src=x]")).hasCount(0);
    names.click();
    assertThat(box).hasValue(MARKUP);
  }

  /** Also leaves the pictures in {@code target/screenshots}. */
  @Test
  void fitsEveryScreen() throws Exception {
    try (Serving english = new Serving()) {
      page.navigate(english.address + "?q=graffe");
      assertThat(names.first()).isVisible();
      box.press("ArrowDown");
      awaitTable();
      shoot("light", 1080, ColorScheme.LIGHT);
      shoot("dark", 1080, ColorScheme.DARK);
      shoot("phone", 360, ColorScheme.LIGHT);
    }
  }

  private void shoot(String name, int width, ColorScheme scheme) {
    page.setViewportSize(width, 720);
    page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(scheme));
    page.screenshot(
        new Page.ScreenshotOptions()
            .setFullPage(true)
            .setPath(Path.of("target", "screenshots", name + ".png")));
    then(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(width);
  }
}
