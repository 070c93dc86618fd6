package org.lectern.web.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.grader.author.create.Skeleton;

class DerbyExerciseIT {
  @Test
  void anExerciseShowsTheTablesKeysAndRowsOfADerbySample(@TempDir Path folder) throws Exception {
    Path course = folder.resolve("course");
    new Skeleton(course).course();
    Path outline = course.resolve("lessons/course.yml");
    Files.writeString(
        outline, Files.readString(outline).replace("dialect: mysql", "dialect: derby"));
    Files.writeString(
        course.resolve("exercises/start/tall-plants/schema.sql"),
        """
        CREATE TABLE plants (id INT PRIMARY KEY, name VARCHAR(40) NOT NULL, height INT NOT NULL);
        CREATE TABLE shed."Pot List" (plant_id INT REFERENCES plants, glazed BOOLEAN);
        """);
    try (BrowsedSite site = new BrowsedSite(folder, "--course", course.toString())) {
      Page page = site.newVisitor();
      page.navigate(site.at("exercises/start/tall-plants"));
      page.getByText("Sample rows").click();
      assertThat(page.locator("main")).containsText("Pot List (PLANT_ID) refers to PLANTS (ID)");
      assertThat(page.locator(".sample-rows")).containsText("sunflower");
    }
  }
}
