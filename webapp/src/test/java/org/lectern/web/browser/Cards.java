package org.lectern.web.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;

/** What a learner does with the exercises and questions on a page. */
final class Cards {
  private Cards() {}

  static Locator card(Page page, String text) {
    return page.locator(".card", new Page.LocatorOptions().setHasText(text));
  }

  static Locator button(Locator within, String name) {
    return within.getByRole(
        AriaRole.BUTTON, new Locator.GetByRoleOptions().setName(name).setExact(true));
  }

  /** In place of all that the editor holds. */
  static void type(Locator within, String code) {
    within.locator(".ace_scroller").click();
    within.page().keyboard().press("ControlOrMeta+A");
    within.page().keyboard().insertText(code);
  }

  static void submit(Locator card, String code, String headline) {
    type(card, code);
    button(card, "Submit").click();
    assertThat(card.locator(".headline")).containsText(headline);
  }

  static void assertCode(Locator card, String code) {
    assertThat(card.locator("[name=code]")).hasValue(code);
  }
}
