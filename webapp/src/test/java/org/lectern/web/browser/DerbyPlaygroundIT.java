package org.lectern.web.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A course that moves from MySQL to Derby, on the WAR. */
class DerbyPlaygroundIT {
  private static final String CHAPTERS =
      "chapters:\n  - title: SQL\n    lessons:\n      - sql/1-first.md\n";

  @TempDir private Path folder;

  @Test
  void eachDialectHasItsConsoleAndItsLabel() throws Exception {
    write("course/lessons/course.yml", "title: Two\n" + CHAPTERS);
    write(
        "course/lessons/sql/1-first.md",
        "---\nid: first\ntitle: First\n---\n\n```sql run\nSELECT 1\n```\n");
    try (BrowsedSite site = new BrowsedSite(folder, "--course", "course")) {
      Page page = site.newVisitor();
      page.navigate(site.at("playground"));
      assertThat(page.locator(".tabs a")).hasText(new String[] {"MySQL", "Java"});
      assertThat(type(page, "CREATE TABLE `old` (a TEXT); INSERT `old` VALUES ('kept')"))
          .containsText("1 row");

      moveToDerby();
      site.restart();
      page.navigate(site.at("playground"));
      assertThat(page.locator(".tabs a")).hasText(new String[] {"Derby", "MySQL", "Java"});
      useDerby(page);
      page.navigate(site.at("playground/mysql"));
      assertThat(type(page, "SELECT a FROM `old` LIMIT 1").locator("td")).hasText("kept");

      page.navigate(site.at("lessons/second"));
      assertThat(page.locator(".dialect"))
          .hasText(new String[] {"Derby", "Derby", "Derby", "MySQL"});
      Axe.check(page);
      Assertions.assertThat(site.takeComplaints()).isEmpty();
    }
  }

  private void useDerby(Page page) throws IOException {
    page.getByText("Copy it here").click();
    assertThat(page.locator(".names")).containsText("ZOO");
    page.locator("[name=file]")
        .setInputFiles(write("feed.csv", "food,price each,bought\nhay,2.50,2024-03-31 12:30\n"));
    page.locator("[data-action=import] button").click();
    assertThat(page.locator(".names")).containsText("FEED");

    page.reload();
    page.locator(".names button", new Page.LocatorOptions().setHasText("FEED")).click();
    assertThat(page.locator("[name=code]")).hasValue("SELECT * FROM \"FEED\";");
    assertThat(type(page, "SELECT food, \"price each\" FROM feed").locator("td"))
        .hasText(new String[] {"hay", "2.50"});
    Path rows = page.waitForDownload(() -> page.getByText("Download as CSV").click()).path();
    Assertions.assertThat(rows).content().contains("hay");
    Path dump = page.waitForDownload(() -> page.getByText("Download a dump").click()).path();
    Assertions.assertThat(dump).content().contains("CREATE TABLE \"ZOO\".\"ANIMALS\"");
    assertThat(type(page, "SELECT * FROM animals LIMIT 1")).containsText("FETCH FIRST 1 ROWS ONLY");
    Axe.check(page);
  }

  private void moveToDerby() throws IOException {
    write(
        "course/lessons/course.yml",
        "title: Two\ndialect: derby\n" + CHAPTERS + "      - sql/2-second.md\n");
    write("course/exercises/databases/zoo/schema.sql", "CREATE TABLE animals (name VARCHAR(9))");
    write("course/exercises/databases/zoo/data.sql", "INSERT INTO animals VALUES 'Owl'");
    write(
        "course/exercises/on-derby/exercise.md",
        "---\ntitle: Names\nkind: sql\ndatabase: zoo\n---\nList the names.\n");
    write("course/exercises/on-derby/solution.sql", "SELECT name FROM animals");
    write(
        "course/exercises/on-mysql/exercise.md",
        "---\ntitle: One\nkind: sql\ndialect: mysql\n---\nSelect all.\n");
    write("course/exercises/on-mysql/schema.sql", "CREATE TABLE t (a TEXT)");
    write("course/exercises/on-mysql/solution.sql", "SELECT a FROM t");
    write(
        "course/lessons/sql/2-second.md",
        """
        ---
        id: second
        title: Second
        ---

        ```sql run
        VALUES 1
        ```

        ```question
        id: sum
        kind: output
        language: sql
        ask: What does this give?
        code: VALUES 1 + 1
        ```

        [Names](../../exercises/on-derby/exercise.md)

        [One](../../exercises/on-mysql/exercise.md)
        """);
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  /** Runs an entry, and gives the reply. */
  private static Locator type(Page page, String code) {
    page.locator(".ace_content").first().click();
    page.keyboard().press("Control+A");
    page.keyboard().insertText(code);
    page.keyboard().press("Control+Enter");
    return page.locator(".transcript > li:last-child .outcome");
  }
}
