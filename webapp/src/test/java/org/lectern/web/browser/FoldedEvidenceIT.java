package org.lectern.web.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FoldedEvidenceIT {
  private static final String SCHEMA =
      """
      CREATE TABLE halls (id INT PRIMARY KEY, street VARCHAR(30) NOT NULL);
      CREATE TABLE singers (
        id INT PRIMARY KEY, hall INT NOT NULL, age INT NOT NULL, dues INT NOT NULL,
        locker VARCHAR(20) NOT NULL, FOREIGN KEY (hall) REFERENCES halls (id));
      INSERT INTO halls VALUES (1, 'Mill Lane');
      INSERT INTO singers VALUES (1, 1, 70, 40, '<b>4711</b>');
      """;
  private static final String UPDATE = "UPDATE singers SET dues = 10 WHERE age ";

  @Test
  void aCounterexampleFoldsWhatPlaysNoPartAndMarksWhatChanged(@TempDir Path folder)
      throws Exception {
    Path exercise = Files.createDirectories(folder.resolve("course/exercises/dues"));
    Files.writeString(
        exercise.resolve("exercise.md"), "---\ntitle: Dues\nkind: sql\n---\nLower them.\n");
    Files.writeString(exercise.resolve("schema.sql"), SCHEMA);
    Files.writeString(exercise.resolve("solution.sql"), UPDATE + ">= 65");
    try (BrowsedSite site =
        new BrowsedSite(folder, "--course", folder.resolve("course").toString())) {
      Page page = site.newVisitor();
      page.navigate(site.at("exercises/dues"));
      Cards.submit(page.locator("main"), UPDATE + "> 65", "Not yet");
      Locator data = page.locator(".evidence > .grids").first();
      assertThat(data.locator("th")).hasText(new String[] {"id", "age", "dues"});
      assertThat(page.locator(".evidence > .pair mark")).hasText(new String[] {"10"});
      Locator whole = page.locator(".unfolded");
      assertThat(whole.getByText("Mill Lane")).isHidden();

      whole.getByText("Show all tables and columns").click();
      assertThat(whole.getByText("Mill Lane")).isVisible();
      assertThat(whole.locator(".grids").first()).containsText("<b>4711</b>");
      Axe.check(page);
    }
  }
}
