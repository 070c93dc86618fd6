package org.lectern.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import java.net.URLEncoder;
import java.util.Objects;

/** Reads and writes ids in the path of a URL. */
public final class UrlPaths {
  private UrlPaths() {}

  /** What follows the servlet's own path: {@code joins} in {@code /lessons/joins}. */
  public static String idIn(HttpServletRequest request) {
    return Objects.requireNonNullElse(request.getPathInfo(), "/").substring(1);
  }

  /** An id, which may hold slashes, spaces and accents, as it is written in a link. */
  public static String encode(String id) {
    return URLEncoder.encode(id, UTF_8).replace("+", "%20").replace("%2F", "/");
  }
}
