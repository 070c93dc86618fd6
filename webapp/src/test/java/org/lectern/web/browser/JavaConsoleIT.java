package org.lectern.web.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class JavaConsoleIT {

  @RegisterExtension static BrowsedSite site = BrowsedSite.ofTestCourse();

  @Test
  void theConsoleGoesOnAfterABareNameAndANewWorkerKeepsItsValues() throws Exception {
    Page page = site.newVisitor();
    page.navigate(site.at("playground/java"));
    assertThat(reply(page, "int a = 1;")).hasText("a ==> 1");
    assertThat(reply(page, "a")).hasText("1");
    assertThat(reply(page, "a + 1")).hasText("2");

    String value =
        reply(
                page,
                "var kept = new HashSet<>(List.of(java.time.Month.values())) + \" \""
                    + " + Set.of(1, 2, 3, 4, 5, 6, 7) + new Object();")
            .textContent()
            .replace("kept ==> ", "");
    // The memory limit ends the worker.
    assertThat(
            reply(
                page,
                "var all = new ArrayList<>(); while (true) all.add(new HashMap<>(Map.of(1, new int[40])));"))
        .containsText("in the loop at line 1");
    assertThat(reply(page, "kept")).hasText(value);
    Assertions.assertThat(site.takeComplaints()).isEmpty();
  }

  private static Locator reply(Page page, String code) {
    Locator replies = page.locator(".transcript > li .outcome");
    int before = replies.count();
    page.locator(".ace_content").click();
    page.keyboard().press("Control+A");
    page.keyboard().insertText(code);
    page.keyboard().press("Control+Enter");
    replies.nth(before).waitFor();
    return replies.nth(before);
  }
}
