package org.lectern.web.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;

/** Fills in the forms that make an account: set-up, sign-up and an invitation. */
final class AccountForms {
  static final String PASSWORD = "three quiet herons";

  private AccountForms() {}

  /** Sends the form that is on the page. */
  static void send(Page page, String name, String email, String password) {
    page.locator("[name=name]").fill(name);
    page.getByLabel("Email address").fill(email);
    page.getByLabel("Password").fill(password);
    page.keyboard().press("Enter");
  }

  /** Makes an account with the form at an address, and waits until it is logged in. */
  static void register(Page page, String address, String name, String email) {
    page.navigate(address);
    send(page, name, email, PASSWORD);
    assertThat(page.locator(".account summary")).hasText(name);
  }
}
