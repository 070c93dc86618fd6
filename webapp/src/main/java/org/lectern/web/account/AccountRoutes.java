package org.lectern.web.account;

import jakarta.servlet.Servlet;
import java.util.function.BiConsumer;
import org.lectern.grader.course.Course;
import org.lectern.web.learn.result.VerdictViews;
import org.lectern.web.store.Store;

/** The addresses of accounts. */
public final class AccountRoutes {
  private AccountRoutes() {}

  public static void add(
      BiConsumer<String, Servlet> routes, Course course, Store store, VerdictViews verdicts) {
    ResetRule rule = new ResetRule(store.teaching().classes(), store.teaching().records());
    routes.accept("/sign-up", new SignUpServlet(store));
    routes.accept("/log-in", new LogInServlet(store));
    routes.accept("/log-out", new LogOutServlet());
    routes.accept("/held-answers", new HeldAnswersServlet(course, store));
    routes.accept("/link/*", new LinkServlet(store, rule));
    routes.accept("/account", new AccountServlet(store));
    routes.accept("/account/export", new ExportServlet(store, verdicts));
    routes.accept("/people", new PeopleServlet(store));
    routes.accept("/reset-link", new ResetLinkServlet(store, rule));
    routes.accept("/welcome-links", new WelcomeLinksServlet(store));
  }
}
