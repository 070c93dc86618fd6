package org.lectern.web.account;

import jakarta.servlet.Servlet;
import java.util.Map;
import org.lectern.web.learn.result.VerdictViews;
import org.lectern.web.store.Store;
import org.lectern.web.store.classes.ClassStore;

/** The addresses of accounts. */
public final class AccountRoutes {
  private AccountRoutes() {}

  public static Map<String, Servlet> of(Store store, VerdictViews feedbacks, ClassStore teaching) {
    ResetRule rule = new ResetRule(teaching.classes(), teaching.records());
    return Map.of(
        "/sign-up", new SignUpServlet(store),
        "/log-in", new LogInServlet(store),
        "/log-out", new LogOutServlet(),
        "/link/*", new LinkServlet(store, rule),
        "/account", new AccountServlet(store),
        "/account/export", new ExportServlet(store, feedbacks),
        "/people", new PeopleServlet(store),
        "/reset-link", new ResetLinkServlet(store, rule),
        "/welcome-links", new WelcomeLinksServlet(store, teaching.records()));
  }
}
