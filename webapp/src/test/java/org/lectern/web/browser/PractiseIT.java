package org.lectern.web.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Questions, early practice, diagrams and "Try it" in Chromium, on a course that is edited. */
class PractiseIT {
  private static final int DRILLS = 12;
  private static final String SVG =
      "<svg xmlns='http://www.w3.org/2000/svg' %s><text x='5' y='20' font-size='14'>Bed</text></svg>";
  private static final String CHOICES =
      """
      ```question
      {id: root, kind: choice, ask: A root, options: [%s]}
      ```
      ```question
      {id: herb, kind: choice, ask: A herb, options: [right: %s, wrong: Oak]}
      ```
      """;
  private static final String COUNTER =
      """
      ```java run servlet=/
      public class Counter extends HttpServlet {
        protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
          Integer seen = (Integer) request.getSession().getAttribute("seen");
          int now = seen == null ? 1 : seen + 1;
          request.getSession().setAttribute("seen", now);
          response.setContentType("text/html");
          response.getWriter().print("<h1>Visit " + now + "</h1>");
        }
      }
      ```
      """;

  private static final String NAME_CHECK =
      """
      ```java run servlet=/
      public class Names extends HttpServlet {
        protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
          response.setContentType("text/html");
          response.getWriter().print("<h1>Asking</h1><script>(async () => {"
              + "for (let i = 0; i < 61; i++) await fetch('/?name=' + i);"
              + "document.querySelector('h1').textContent = 'All answered'; })()</script>");
        }
      }
      ```
      ```question
      {id: tier, kind: text, ask: Which tier, answer: database}
      ```
      """;

  @TempDir static Path folder;
  @AutoClose private static BrowsedSite site;

  private final Page page = site.newVisitor();

  @BeforeAll
  static void start() throws Exception {
    Files.createDirectories(folder.resolve("course/lessons/garden"));
    write(
        "../course.yml",
        "title: Garden\nchapters:\n  - title: Garden\n    lessons: [garden/choices.md, garden/drills.md, garden/pictures.md, garden/sites.md, garden/pairs.md]\n");
    write("wide.svg", SVG.formatted("viewBox='0 0 640 100'"));
    write("small.svg", SVG.formatted("width='80' height='40'"));
    lesson("choices", CHOICES.formatted("right: Carrot, wrong: Pea", "Msage"));
    lesson(
        "drills",
        IntStream.range(0, DRILLS)
            .mapToObj(
                i ->
                    "```question\n{id: d%d, kind: text, ask: Drill %d, answer: database}\n```\n"
                        .formatted(i, i))
            .collect(Collectors.joining()));
    lesson(
        "pictures",
        """
        ![Wide](wide.svg)

        ![Small](small.svg)

        <details><summary>More</summary>

        ![Folded](wide.svg)

        </details>

        ```question
        {id: bed, kind: choice, ask: Which, options: [{right: "![Option](/media/garden/wide.svg)", why: "![Reason](/media/garden/wide.svg)"}, wrong: None]}
        ```
        """);
    lesson(
        "pairs",
        """
        A bed costs $5 to $10, and holds $r*s \\in \\mathbb{N}$ plants. $\\nonsense$

        ```math
        \\begin{aligned} a &= \\sum_{k=1}^n \\frac{k}{2} \\\\ b + c &= \\sqrt{x} \\bowtie \\text{beds} \\end{aligned}
        ```
        ```question
        {id: seeds, kind: match, ask: Seeds, pairs: [{item: Oak, match: acorn}, {item: Fir, match: <cone>}], extra: [pod], explain: $x^2$}
        ```
        """);
    lesson("sites", COUNTER.repeat(6) + NAME_CHECK);
    site = new BrowsedSite(folder, "--course", "course");
  }

  private static void write(String name, String text) throws Exception {
    Files.writeString(folder.resolve("course/lessons/garden").resolve(name), text);
  }

  private static void lesson(String id, String text) throws Exception {
    write(id + ".md", "---\nid: " + id + "\ntitle: " + id + "\n---\n" + text);
  }

  @AfterEach
  void close() {
    page.close();
    site.takeComplaints();
  }

  private static void check(Locator card, String headline) {
    Cards.button(card, "Check").click();
    assertThat(card.locator(".headline")).containsText(headline);
  }

  private static void choose(Locator card, String option, String headline) {
    card.getByText(option).click();
    check(card, headline);
  }

  private static void type(Locator card, String text, String headline) {
    card.locator("[name=response]").fill(text);
    check(card, headline);
  }

  private static void tryIt(Page tab, int example, String heading) {
    Locator bench = tab.locator(".workbench").nth(example);
    Cards.button(bench, "Try it").click();
    assertThat(bench.frameLocator(".live-window iframe").locator("h1")).hasText(heading);
  }

  @Test
  void anOpenPageIsNotMisjudgedAndASiteIsKeptWhenTheCourseIsEditedAndRestarted() throws Exception {
    page.navigate(site.at("lessons/sites"));
    for (int example = 0; example < 6; example++) {
      tryIt(page, example, "Visit 1");
    }
    page.navigate(site.at("lessons/choices"));

    lesson("choices", CHOICES.formatted("wrong: Pea, right: Carrot", "Sage"));
    site.restart();

    choose(Cards.card(page, "A root"), "Carrot", "That is right.");
    choose(Cards.card(page, "A herb"), "Msage", "This question has changed");
    page.navigate(site.at("lessons/sites"));
    tryIt(page, 0, "Visit 2");
  }

  @Test
  void aPageThatSendsManyRequestsDoesNotBlockAnAnswer() {
    page.navigate(site.at("lessons/sites"));
    tryIt(page, 6, "All answered");

    type(Cards.card(page, "Which tier"), "database", "That is right.");
  }

  @Test
  void earlyPracticeShowsEachQuestionOnceWhetherItIsAnsweredRightOrWrong() {
    page.navigate(site.at("lessons/drills"));
    Locator cards = page.locator(".question");
    cards.all().forEach(card -> type(card, "soup", "Not quite."));
    page.navigate(site.at("review"));
    page.getByText("Practise early").click();
    assertThat(cards).hasCount(10);
    List<String> asked = new ArrayList<>(cards.locator(".prose").allInnerTexts());
    type(cards.nth(0), "The database.", "That is right.");
    type(cards.nth(1), "soup", "Not quite.");

    page.getByText("More questions").click();

    assertThat(cards).hasCount(DRILLS - 10);
    asked.addAll(cards.locator(".prose").allInnerTexts());
    Assertions.assertThat(asked).doesNotHaveDuplicates();
    assertThat(page.getByText("More questions")).hasCount(0);
  }

  @Test
  void onAPhoneADiagramKeepsItsSizeAndScrollsByItself() {
    page.setViewportSize(375, 1400);
    page.navigate(site.at("lessons/pictures"));
    page.locator("summary", new Page.LocatorOptions().setHasText("More")).click();
    page.getByAltText("Option").click();
    check(Cards.card(page, "Which"), "That is right.");

    for (String picture : List.of("Wide", "Folded", "Option", "Reason")) {
      assertThat(page.getByAltText(picture)).hasCSS("width", "640px");
    }
    assertThat(page.getByAltText("Small")).hasCSS("width", "80px");
    assertThat(page.locator(".picture-cue:visible")).hasCount(4);
    Axe.check(page);
    page.setViewportSize(1280, 720);
    assertThat(page.locator(".picture-scroller[tabindex]")).hasCount(0);
  }

  @Test
  void pairsAreChosenByKeyboardAndMathsIsMathMl() {
    page.navigate(site.at("lessons/pairs"));
    assertThat(page.locator("tex-math math")).hasCount(2);
    assertThat(page.locator("tex-math").first()).containsText("ℕ");
    assertThat(page.locator("main")).containsText("$5 to $10");
    assertThat(page.getByText("\\nonsense")).isVisible();
    Locator card = Cards.card(page, "Seeds");
    card.getByLabel("Oak").press("a");
    card.getByLabel("Fir").press("p");
    check(card, "Not quite.");
    assertThat(card).containsText("1 of 2");
    assertThat(card.locator(".outcome msup")).hasCount(1);

    page.reload();
    assertThat(card.locator("select:has(option:text-is('pod'):checked)")).hasCount(1);
    card.getByLabel("Fir").selectOption("<cone>");
    check(card, "That is right.");
    Axe.check(page);
    Assertions.assertThat(site.takeComplaints()).isEmpty();
  }
}
