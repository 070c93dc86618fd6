package org.lectern.web.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.lectern.web.browser.AccountForms.register;
import static org.lectern.web.browser.Buttons.press;

import com.microsoft.playwright.Page;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.web.TaughtClass;
import org.lectern.web.TestCourse;

/** In Chromium: an essay is written, marked with the keyboard, released, and looked at again. */
class MarkingIT {
  private static final String ESSAY =
      """

      ```question
      id: why-mulch
      kind: essay
      ask: Why does mulch help?
      explain: It keeps the soil damp.
      ```
      """;

  @Test
  void anEssayIsMarkedWithTheKeyboard(@TempDir Path folder) throws Exception {
    Path course = TestCourse.withSqlSolution(folder.resolve("course"), TestCourse.RIGHT_SQL);
    Files.writeString(course.resolve("lessons/garden/quiz.md"), ESSAY, StandardOpenOption.APPEND);
    try (BrowsedSite site = new BrowsedSite(folder, "--course", course.toString())) {
      Page ines = site.newVisitor();
      register(ines, site.firstInstructorLink(), "Ines Varga", "ines@example.edu");
      String assignment = assign(site, ines);
      String room = assignment.replaceFirst("/assignments.*", "");
      ines.navigate(room + "/learners");
      Page mo = site.newVisitor();
      register(mo, site.at("sign-up"), "Mo Said", "mo@example.edu");
      mo.navigate(site.at(ines.getByText("this link").getAttribute("href")));
      press(mo, "Join the class");
      mo.navigate(assignment);
      String essay = "It keeps water in.\nIt <b>feeds</b> the slugs.";
      mo.getByLabel("Your essay").fill(essay);
      mo.reload();
      assertThat(mo.getByLabel("Your essay")).hasValue(essay);
      press(mo, "Submit");
      assertThat(mo.locator(".result")).hasText("Your essay is saved.");
      assertThat(mo.locator(".assigned")).containsText("A marker gives 5 of these points.");
      Axe.check(mo);

      ines.navigate(assignment + "/marking");
      ines.getByText("Add a rubric").click();
      ines.getByLabel("Item 1").fill("Mentions water");
      ines.getByLabel("Points 1").fill("3");
      ines.getByLabel("Item 2").fill("Mentions weeds");
      ines.getByLabel("Points 2").fill("2");
      Axe.check(ines);
      press(ines, "Save the rubric");
      assertThat(ines.locator("tbody")).containsText("1 to mark");
      Axe.check(ines);
      ines.getByText("without names").press("Enter");
      assertThat(ines.locator("output")).hasText("0");
      assertThat(ines.locator("main")).not().containsText("Mo Said");
      keys(ines, "1", "l", "ArrowDown", "Enter");
      ines.keyboard().type("Is 1 slug a help?");
      keys(ines, "Escape", "c");
      ines.keyboard().type("A good start.");
      keys(ines, "Escape", "=", ".", "5");
      assertThat(ines.locator("output")).hasText("3.5");
      Axe.check(ines);
      keys(ines, "Control+Enter");
      press(ines, "Release the marks");
      assertThat(ines.locator("main")).containsText("Learners see their marks");

      mo.reload();
      mo.getByText("See your mark").click();
      assertThat(mo.locator(".page-head .total")).containsText("3.5 of 5");
      assertThat(mo.locator(".numbered li").last())
          .containsText("<b>feeds</b> the slugs. Comment: Is 1 slug a help?");
      mo.getByText("Ask for a second look").click();
      mo.getByLabel("What should the marker look at?").fill("Slugs eat weeds.");
      Axe.check(mo);
      press(mo, "Send the request");
      assertThat(mo.locator("main")).containsText("waits for a reply");
      ines.navigate(room + "/second-looks");
      ines.getByLabel("Your reply").fill("They prefer lettuce.");
      Axe.check(ines);
      press(ines, "Send the reply");
      assertThat(ines.locator("h2")).containsText("Answered");
      Assertions.assertThat(submitThroughTheApi(site, mo)).contains("used your one attempt");
      Assertions.assertThat(submitThroughTheApi(site, ines))
          .contains("\"status\":\"received\"", "Fewer weeds.", "It keeps the soil damp.");
    }
  }

  private static String submitThroughTheApi(BrowsedSite site, Page page) {
    page.navigate(site.at("account"));
    page.locator("[name=label]").fill("Essays");
    page.locator("[name=label]").press("Enter");
    return (String)
        page.evaluate(
            """
            token => fetch("/api/v1/answers", {method: "POST", headers: {Authorization: `Bearer ${token}`},
              body: JSON.stringify({question: "why-mulch", answer: "Fewer weeds."})}).then(r => r.text())""",
            page.locator("#secret").textContent());
  }

  private static void keys(Page page, String... keys) {
    List.of(keys).forEach(page.keyboard()::press);
  }

  /** Makes a class, and sets the essay for 5 points. Gives the assignment's address. */
  private static String assign(BrowsedSite site, Page ines) {
    ines.navigate(site.at("classes"));
    ines.locator("[name=name]").fill("Gardening");
    ines.getByLabel("Time zone").selectOption("UTC");
    press(ines, "Make the class");
    assertThat(ines.locator("h1")).hasText("Gardening");
    ines.navigate(ines.url().replaceFirst("\\?.*", "") + "/assignments/new");
    ines.locator("[name=title]").fill("Homework");
    ines.locator("[name=opens]").fill(TaughtClass.in(-24));
    ines.locator("[name=due]").fill(TaughtClass.in(24));
    ines.locator("[name=item][value='QUESTION:why-mulch']").evaluate("box => box.click()");
    ines.locator("[name='points:QUESTION:why-mulch']").evaluate("field => field.value = 5");
    press(ines, "Set the assignment");
    assertThat(ines.locator("h1")).containsText("Homework");
    return ines.url().replaceFirst("\\?.*", "");
  }
}
