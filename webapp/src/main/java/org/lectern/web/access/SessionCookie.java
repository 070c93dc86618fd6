package org.lectern.web.access;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lectern.web.http.SiteCookies;

/** Reads and writes the session cookie, whose value is a {@link org.lectern.web.http.Secret}. */
final class SessionCookie {
  private static final String NAME = "lectern";
  private static final Pattern SECRET = Pattern.compile("[A-Za-z0-9_-]{43}");
  private static final Duration LIFETIME = Duration.ofDays(400);

  private SessionCookie() {}

  static Optional<String> read(HttpServletRequest request) {
    return Stream.ofNullable(request.getCookies())
        .flatMap(Arrays::stream)
        .filter(cookie -> cookie.getName().equals(NAME))
        .map(Cookie::getValue)
        .filter(SECRET.asMatchPredicate())
        .findFirst();
  }

  static void write(String secret, HttpServletRequest request, HttpServletResponse response) {
    String path = request.getServletContext().getContextPath() + "/";
    response.addCookie(SiteCookies.create(NAME, secret, path, LIFETIME, request));
  }
}
