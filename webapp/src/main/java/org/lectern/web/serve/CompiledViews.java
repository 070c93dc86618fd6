package org.lectern.web.serve;

import jakarta.servlet.ServletContext;
import java.util.Objects;
import java.util.Set;
import org.apache.jasper.compiler.JspUtil;

/** Serves the views from the classes that the build made, so that no page waits for a compiler. */
final class CompiledViews {
  private static final String JAR = "/WEB-INF/lib-provided/lectern-views.jar";

  private CompiledViews() {}

  /** A site that is served from its sources has no such classes, and Tomcat compiles its views. */
  static void addTo(ServletContext servlets) {
    if (pathsIn(servlets, "/WEB-INF/lib-provided/").contains(JAR)) {
      addFolder(servlets, "/WEB-INF/views/");
    }
  }

  private static void addFolder(ServletContext servlets, String folder) {
    for (String path : pathsIn(servlets, folder)) {
      if (path.endsWith("/")) {
        addFolder(servlets, path);
      } else if (path.endsWith(".jsp")) {
        servlets
            .addServlet(path, "org.apache.jsp." + JspUtil.makeJavaPackage(path))
            .addMapping(path);
      }
    }
  }

  private static Set<String> pathsIn(ServletContext servlets, String folder) {
    return Objects.requireNonNullElse(servlets.getResourcePaths(folder), Set.of());
  }
}
