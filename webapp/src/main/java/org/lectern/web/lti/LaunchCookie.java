package org.lectern.web.lti;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.Arrays;
import java.util.stream.Stream;
import org.lectern.web.http.Secret;
import org.lectern.web.http.SiteCookies;

/**
 * Ties a launch to the browser that began it, so that nobody can be logged in by another person's
 * launch. Each launch has a cookie of its own, since several tabs may be opened at once.
 *
 * @param hash of the cookie's value
 */
record LaunchCookie(String hash) {
  static final Duration LIFETIME = Duration.ofMinutes(15);

  static LaunchCookie set(HttpServletRequest request, HttpServletResponse response) {
    String secret = Secret.create();
    LaunchCookie made = new LaunchCookie(Secret.hash("launch", secret));
    made.write(secret, LIFETIME, request, response);
    return made;
  }

  boolean isIn(HttpServletRequest request) {
    return Stream.ofNullable(request.getCookies())
        .flatMap(Arrays::stream)
        .anyMatch(
            cookie ->
                cookie.getName().equals(name())
                    && Secret.hash("launch", cookie.getValue()).equals(hash));
  }

  void clear(HttpServletRequest request, HttpServletResponse response) {
    write("", Duration.ZERO, request, response);
  }

  private String name() {
    return "lectern-launch-" + hash.substring(0, 8);
  }

  private void write(
      String value, Duration life, HttpServletRequest request, HttpServletResponse response) {
    String path = request.getServletContext().getContextPath() + "/lti/enter";
    response.addCookie(SiteCookies.create(name(), value, path, life, request));
  }
}
