package org.lectern.web.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.FrameLocator;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** JavaScript that runs in the learner's own browser, on the WAR. */
class JavaScriptFrameIT {
  private static final Path COURSE =
      Path.of("src/test/resources/javascript-course").toAbsolutePath();

  @TempDir static Path folder;
  @AutoClose private static BrowsedSite site;
  private final Page page = site.newVisitor();
  private final Locator example = page.locator("form.example");
  private final Locator console = example.locator(".console");
  private final FrameLocator frame = example.frameLocator("iframe");

  @BeforeAll
  static void start() throws Exception {
    site = new BrowsedSite(folder, "--course", COURSE.toString());
  }

  @BeforeEach
  void openTheLesson() {
    site.takeComplaints();
    page.navigate(site.at("lessons/seeds"));
  }

  @AfterEach
  void leave() {
    page.close();
  }

  private void use(Locator workbench, String action, String code) {
    Cards.type(workbench, code);
    workbench.locator("[data-action=" + action + "]").click();
  }

  @Test
  void exampleShowsALivePageThatGetsItsCannedReplies() {
    example.locator("[data-action=run]").click();
    frame.locator("input").fill("kale");
    frame.locator("button").click();
    assertThat(frame.locator("output")).hasText("3");
    assertThat(console).hasText("Ready [1, \"two\"] GET /price {seed: \"kale\"} → 200 OK");
    assertEquals(List.of(), site.takeComplaints());
  }

  @Test
  void formThatIsSentIsNotedAndThePageStays() {
    use(example, "run", "document.querySelector('input').value = '<b>leek';");
    frame.locator("button").click();
    assertThat(console)
        .hasText("Here a browser would leave the page: GET /price {seed: \"<b>leek\"}");
    assertThat(frame.locator("input")).hasValue("<b>leek");
  }

  @Test
  void pageHasTheAddressThatItHasInTheGrader() {
    String code =
        """
        const place = { location }, { action } = document.querySelector("form");
        history.pushState(null, "", "?n=1");
        console.log(place.location.href, window.location.search, action, Object.keys(place));
        fetch(action + "?seed=kale");
        fetch(new URL("price?seed=kale", location.href));
        fetch(new Request("/price?seed=kale"));
        location.href = "/away";
        """;
    use(example, "run", code);
    assertThat(console)
        .hasText(
            "https://site.test/?n=1 ?n=1 https://site.test/price [\"location\"]"
                + " GET /price {seed: \"kale\"} → 200 OK".repeat(3)
                + " Here a browser would leave the page: GET /away");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "while (true) try { for (;;); } catch {}",
        "const slow = (n) => (n < 2 ? n : slow(n - 1) + slow(n - 2)); slow(99);",
        "for (;;) console.log('again');"
      })
  void endlessCodeIsStopped(String code) {
    use(example, "run", code);
    assertThat(console.locator(".stop")).containsText("Your code was stopped");
  }

  @Test
  void errorsHaveTheLearnersLine() {
    use(example, "run", "for (const n of [1]) console.log(n);\nsetTimeout(() => nothing);");
    assertThat(console).hasText("1 Line 2: ReferenceError: nothing is not defined");
    use(example, "run", "let a = 1;\nlet b = “two”;");
    assertThat(example.locator(".result")).containsText(Pattern.compile("Line 2: .* curly quote"));
  }

  @Test
  void frameReachesNothingOfTheSite() {
    String code =
        """
        for (const reach of [() => document.cookie, () => parent.document, () => parent.localStorage]) {
          try { reach(); } catch (error) { console.log(error.name); }
        }
        console.log(origin);
        addEventListener("securitypolicyviolation", (event) => console.log(event.violatedDirective));
        new Image().src = "%s";
        """;
    use(example, "run", code.formatted(site.at("")));
    assertThat(console).hasText("SecurityError SecurityError SecurityError null img-src");
  }

  @Test
  void exerciseRunsInTheBrowserAndIsJudgedOnTheServer() {
    Locator card = page.locator("section.card");
    use(card, "run", "document.querySelector('p').append('!');");
    assertThat(card.frameLocator("iframe").locator("p")).hasText("Sown!");
    use(card, "submit", "document.querySelector('p').append('!');");
    assertThat(card.locator(".result")).containsText("expected: \"Grown\"");
    use(card, "submit", "document.querySelector('p').innerText = 'Grown';");
    assertThat(card.locator(".result")).hasAttribute("data-status", "correct");
  }
}
