package org.lectern.web.account;

import jakarta.servlet.Servlet;
import java.util.Map;
import org.lectern.grader.course.Course;
import org.lectern.web.learn.result.VerdictViews;
import org.lectern.web.store.Store;

/** The addresses of accounts. */
public final class AccountRoutes {
  private AccountRoutes() {}

  public static Map<String, Servlet> of(Course course, Store store, VerdictViews feedbacks) {
    ResetRule rule = new ResetRule(store.teaching().classes(), store.teaching().records());
    return Map.of(
        "/sign-up",
        new SignUpServlet(store),
        "/log-in",
        new LogInServlet(store),
        "/log-out",
        new LogOutServlet(),
        "/held-answers",
        new HeldAnswersServlet(course, store),
        "/link/*",
        new LinkServlet(store, rule),
        "/account",
        new AccountServlet(store),
        "/account/export",
        new ExportServlet(store, feedbacks),
        "/people",
        new PeopleServlet(store),
        "/reset-link",
        new ResetLinkServlet(store, rule),
        "/welcome-links",
        new WelcomeLinksServlet(store));
  }
}
