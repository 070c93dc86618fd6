package org.lectern.web.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.web.TestCourse;

class LargeSampleIT {
  @Test
  void anExerciseShowsTheFirstRowsOfALargeSample(@TempDir Path folder) throws Exception {
    Path course = TestCourse.withLargeSample(folder.resolve("course"));
    try (BrowsedSite site = new BrowsedSite(folder, "--course", course.toString())) {
      Page page = site.newVisitor();
      page.navigate(site.at("exercises/" + TestCourse.SQL));
      page.getByText("Sample rows").click();
      assertThat(page.locator(".sample-rows")).containsText("5 of 3000 rows");
      assertThat(page.locator(".sample-rows tbody tr")).hasCount(5);
    }
  }
}
