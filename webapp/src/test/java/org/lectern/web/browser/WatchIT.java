package org.lectern.web.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.web.TestCourse;

/**
 * An author in Chromium, who saves files under {@code serve --watch} and never reloads the page.
 */
class WatchIT {
  private static void copyTestCourse(Path copy) throws IOException {
    try (Stream<Path> files = Files.walk(TestCourse.FOLDER)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(TestCourse.FOLDER.relativize(file)));
      }
    }
  }

  private static void assertNoErrorIsQuotedToAVisitor(BrowsedSite site) {
    Page visitor = site.newVisitor();
    assertEquals(403, visitor.navigate(site.at("watch?key=guess")).status());
    visitor.navigate(site.at("lessons/plants"));
    assertThat(visitor.locator(".authoring-errors")).containsText("The course has errors");
    Locator card = Cards.card(visitor, "Tall plants");
    Cards.submit(card, TestCourse.RIGHT_SQL, "Something went wrong");
    assertThat(card).containsText("is at fault");
    assertThat(visitor.locator("body")).not().containsText("nmae");
    visitor.close();
  }

  @Test
  void eachSaveIsServedOrItsErrorIsShownOverTheLastGoodVersion(@TempDir Path folder)
      throws Exception {
    Path course = folder.resolve("my course");
    copyTestCourse(course);
    Path lesson = course.resolve("lessons/garden/plants.md");
    Path solution = course.resolve("exercises/garden/tall-plants/solution.sql");
    String text = Files.readString(lesson);
    try (BrowsedSite site = new BrowsedSite(folder, "--watch", "--course", "my course")) {
      Page page = site.newVisitor();
      Locator errors = page.locator(".authoring-errors");
      Locator card = Cards.card(page, "Tall plants");
      page.navigate(site.authorsLink());
      page.navigate(site.at("lessons/plants"));

      Files.writeString(
          lesson, text.replace("title: Plants", "title: Épinards").replace("\n", "\r\n"), UTF_16);
      assertThat(page.locator("h1")).hasText("Épinards");

      Files.writeString(lesson, text.replace("garden/double", "garden/triple"));
      assertThat(errors).containsText("plants.md:" + text.lines().count());
      page.reload();
      assertThat(errors).containsText("last good version");
      assertThat(page.locator("h1")).hasText("Épinards");
      Axe.check(page);

      Files.writeString(solution, "SELECT nmae FROM plants");
      Files.writeString(lesson, text);
      assertThat(errors).containsText("solution.sql:1");
      assertThat(page.locator("h1")).hasText("Plants");
      assertThat(errors).containsText("nmae");
      assertNoErrorIsQuotedToAVisitor(site);

      Files.writeString(solution, "SELECT name FROM plants WHERE height > 10");
      assertThat(card.locator(".shape")).containsText("2 rows");
      Cards.submit(card, TestCourse.RIGHT_SQL, "Not yet");
      Cards.submit(card, "SELECT name FROM plants WHERE 10 < height", "Correct");
      assertThat(errors).hasCount(0);
      // A request that meets a restart may fail, and is made again.
      List<String> complaints = site.takeComplaints();
      assertEquals(
          List.of(),
          complaints.stream().filter(said -> !said.startsWith("Failed to load")).toList());
    }
  }
}
