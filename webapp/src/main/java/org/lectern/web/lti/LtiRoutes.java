package org.lectern.web.lti;

import jakarta.servlet.Servlet;
import java.util.function.BiConsumer;
import org.lectern.grader.course.Course;
import org.lectern.web.store.Store;

/** The addresses of LTI. */
public final class LtiRoutes {
  private LtiRoutes() {}

  public static void add(BiConsumer<String, Servlet> routes, Course course, Store store) {
    routes.accept("/lti/*", new LtiServlet(course, store));
    routes.accept("/lti/enter", new LtiEntryServlet(course, store));
    routes.accept("/platforms", new PlatformsServlet(store));
  }
}
