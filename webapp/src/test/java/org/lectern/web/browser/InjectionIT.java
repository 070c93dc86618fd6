package org.lectern.web.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lectern.web.browser.Cards.type;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The course's own lesson on SQL injection, played in Chromium on the WAR. */
class InjectionIT {
  private static final Path MENDING = Path.of("../exercises/injection/mend-the-log-in");

  @RegisterExtension static BrowsedSite site = BrowsedSite.ofOwnCourse();

  @Test
  void learnerBreaksTheLogInAndThenMendsIt() throws Exception {
    Page page = site.newVisitor();
    page.navigate(site.at("lessons/sql-injection"));

    Locator example = page.locator("form.example").first();
    change(example, "\"sam\"", "\"o'neill\"");
    press(example, "run");
    assertThat(example.locator(".outcome")).containsText("MySQL's error 1064");

    Locator breaking = card(page, "Break the log-in");
    change(breaking, "\"ada\"", "\"ada' -- \"");
    press(breaking, "run");
    assertThat(breaking.locator(".outcome")).containsText("Welcome, ada");
    press(breaking, "submit");
    assertThat(breaking.locator(".result")).hasAttribute("data-status", "correct");

    Locator mending = card(page, "Mend the log-in");
    press(mending, "submit");
    assertThat(mending.locator(".result")).containsText("logIn(db, \"sam' -- \", \"\")");
    type(mending, Files.readString(MENDING.resolve("wrong/doubled-quotes.jsh")));
    press(mending, "submit");
    assertThat(mending.locator(".result")).containsText("Doubling the quotes is not enough");
    assertThat(mending.locator(".result")).containsText("Your SQL can be injected");
    type(mending, Files.readString(MENDING.resolve("solution.jsh")));
    press(mending, "submit");
    assertThat(mending.locator(".result")).hasAttribute("data-status", "correct");

    assertEquals(List.of(), site.takeComplaints());
  }

  private static Locator card(Page page, String title) {
    Locator heading = page.locator(".card-title", new Page.LocatorOptions().setHasText(title));
    return page.locator("section.card", new Page.LocatorOptions().setHas(heading));
  }

  private static void change(Locator within, String before, String after) {
    type(within, within.locator("textarea[name=code]").inputValue().replace(before, after));
  }

  private static void press(Locator within, String action) {
    within.locator("[data-action=" + action + "]").click();
  }
}
