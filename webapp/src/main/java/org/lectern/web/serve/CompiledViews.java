package org.lectern.web.serve;

import jakarta.servlet.ServletContext;
import java.util.Objects;
import org.apache.jasper.compiler.JspUtil;

/** Serves the views from the classes that the build made, so that no page waits for a compiler. */
final class CompiledViews {
  private CompiledViews() {}

  /** Without those classes on the class path, as in a test, Tomcat compiles the views itself. */
  static void addTo(ServletContext servlets) {
    if (CompiledViews.class.getResource("/org/apache/jsp/") != null) {
      addFolder(servlets, "/WEB-INF/views/");
    }
  }

  private static void addFolder(ServletContext servlets, String folder) {
    for (String path : Objects.requireNonNull(servlets.getResourcePaths(folder))) {
      if (path.endsWith("/")) {
        addFolder(servlets, path);
      } else if (path.endsWith(".jsp")) {
        servlets
            .addServlet(path, "org.apache.jsp." + JspUtil.makeJavaPackage(path))
            .addMapping(path);
      }
    }
  }
}
