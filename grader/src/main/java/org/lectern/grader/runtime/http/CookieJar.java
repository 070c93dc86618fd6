package org.lectern.grader.runtime.http;

import java.net.HttpCookie;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One visitor's cookies from a learner's site. */
public final class CookieJar {
  public static final int MAX_COOKIES = 20;
  private static final int MAX_HEADER_LENGTH = 4096;

  private static final long WITH_THE_BROWSER = Long.MAX_VALUE;

  private final List<Stored> cookies = new ArrayList<>();
  private final LongSupplier clock;

  /** The clock gives milliseconds. */
  public CookieJar(LongSupplier clock) {
    this.clock = clock;
  }

  /** A cookie as it is stored between visits. {@code expires} is in milliseconds. */
  public record Stored(String name, String path, String value, long expires) {}

  /** The cookies, oldest first. */
  public List<Stored> stored() {
    return List.copyOf(cookies);
  }

  public void restore(Stored cookie) {
    cookies.add(cookie);
  }

  /** Takes a {@code Set-Cookie} header. As a browser does, it ignores one that it cannot use. */
  public void accept(String header, String target) {
    for (HttpCookie cookie : parse(header)) {
      String given = cookie.getPath();
      String path = given != null && given.startsWith("/") ? given : folder(target);
      cookies.removeIf(old -> old.name().equals(cookie.getName()) && old.path().equals(path));
      if (!cookie.hasExpired()) {
        long seconds = Math.min(cookie.getMaxAge(), Integer.MAX_VALUE);
        long expires = seconds < 0 ? WITH_THE_BROWSER : clock.getAsLong() + seconds * 1000;
        cookies.add(new Stored(cookie.getName(), path, cookie.getValue(), expires));
      }
      if (cookies.size() > MAX_COOKIES) {
        cookies.remove(0);
      }
    }
  }

  /** The {@code Cookie} header for a request, or nothing. */
  public String headerFor(String target) {
    dropExpired();
    String path = RequestTargets.path(target);
    return cookies.stream()
        .filter(cookie -> covers(cookie.path(), path))
        .sorted(Comparator.comparingInt(cookie -> -cookie.path().length()))
        .map(cookie -> cookie.name() + "=" + cookie.value())
        .collect(Collectors.joining("; "));
  }

  /** The value of a cookie on any path, or null. */
  public @Nullable String value(String name) {
    dropExpired();
    return cookies.stream()
        .filter(cookie -> cookie.name().equals(name))
        .map(Stored::value)
        .findFirst()
        .orElse(null);
  }

  /** Forgets the cookies that last only until the browser is closed. */
  public void endSession() {
    cookies.removeIf(cookie -> cookie.expires() == WITH_THE_BROWSER);
  }

  private void dropExpired() {
    cookies.removeIf(cookie -> cookie.expires() <= clock.getAsLong());
  }

  private static List<HttpCookie> parse(String header) {
    try {
      return header.length() > MAX_HEADER_LENGTH ? List.of() : HttpCookie.parse(header);
    } catch (IllegalArgumentException malformed) {
      return List.of();
    }
  }

  private static String folder(String target) {
    String path = RequestTargets.path(target);
    return path.substring(0, Math.max(1, path.lastIndexOf('/')));
  }

  private static boolean covers(String scope, String path) {
    return path.equals(scope) || path.startsWith(scope.endsWith("/") ? scope : scope + "/");
  }
}
