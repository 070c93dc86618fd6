package org.lectern.web.browser;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;

/** A page's buttons, by the words on them. */
final class Buttons {
  private Buttons() {}

  static Locator button(Page page, String name) {
    return page.getByRole(
        AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
  }

  static void press(Page page, String name) {
    button(page, name).click();
    page.waitForLoadState();
  }
}
