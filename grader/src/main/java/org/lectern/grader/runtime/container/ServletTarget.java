package org.lectern.grader.runtime.container;

import jakarta.servlet.annotation.MultipartConfig;
import jakarta.servlet.http.HttpServlet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.http.RequestTargets;

/**
 * A target, with the servlet that it leads to.
 *
 * @param uri the path as it was sent
 * @param servletPath the decoded part of the path that chose the servlet
 * @param pathInfo the rest, for a servlet that is mapped with {@code /*}
 */
record ServletTarget(
    String uri,
    @Nullable String query,
    @Nullable HttpServlet servlet,
    String servletPath,
    @Nullable String pathInfo) {
  /** Tries the specification's rules in order: exact, longest prefix, extension, default. */
  static ServletTarget of(String target, Map<String, HttpServlet> servlets) {
    String[] halves = target.split("\\?", 2);
    String uri = halves[0];
    String query = halves.length == 2 ? halves[1] : null;
    String path = RequestTargets.decodedPath(uri);
    HttpServlet exact = servlets.get(path.equals("/") ? "" : path);
    if (exact != null) {
      return path.equals("/")
          ? new ServletTarget(uri, query, exact, "", "/")
          : new ServletTarget(uri, query, exact, path, null);
    }
    for (int end = path.length(); end >= 0; end = path.lastIndexOf('/', end - 1)) {
      HttpServlet prefixed = servlets.get(path.substring(0, end) + "/*");
      if (prefixed != null) {
        return new ServletTarget(
            uri,
            query,
            prefixed,
            path.substring(0, end),
            end == path.length() ? null : path.substring(end));
      }
    }
    HttpServlet byExtension =
        servlets.get("*" + path.substring(Math.max(0, path.lastIndexOf('.'))));
    HttpServlet fallback = path.endsWith(".jsp") ? null : servlets.get("/");
    return new ServletTarget(uri, query, byExtension == null ? fallback : byExtension, path, null);
  }

  /** A forward to a target without a query leaves the request its own. */
  ServletTarget keepingQuery(@Nullable String own) {
    return query == null ? new ServletTarget(uri, own, servlet, servletPath, pathInfo) : this;
  }

  /** The request attributes that tell of this address, in a forward from it or an include of it. */
  Map<String, @Nullable Object> marks(String dispatch) {
    String prefix = "jakarta.servlet." + dispatch + ".";
    Map<String, @Nullable Object> marks = new LinkedHashMap<>();
    marks.put(prefix + "request_uri", uri);
    marks.put(prefix + "context_path", "");
    marks.put(prefix + "servlet_path", servletPath);
    marks.put(prefix + "path_info", pathInfo);
    marks.put(prefix + "query_string", query);
    return marks;
  }

  @Nullable MultipartConfig uploads() {
    return servlet == null ? null : servlet.getClass().getAnnotation(MultipartConfig.class);
  }
}
