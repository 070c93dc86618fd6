package org.lectern.web.live;

import java.net.HttpCookie;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** One visitor's cookies from the learner's site. The real browser never gets them. */
final class CookieJar {
  static final int MAX_COOKIES = 20;
  private static final int MAX_HEADER_LENGTH = 4096;

  private record Key(String name, String path) {}

  private record Kept(HttpCookie cookie, int size) {}

  private final Map<Key, Kept> cookies = new LinkedHashMap<>();

  /** Takes a {@code Set-Cookie} header. As a browser does, it ignores one that it cannot use. */
  void accept(String header, String target) {
    for (HttpCookie cookie : parse(header)) {
      String path = cookie.getPath();
      Key key =
          new Key(cookie.getName(), path != null && path.startsWith("/") ? path : folder(target));
      cookies.remove(key);
      if (!cookie.hasExpired()) {
        cookies.put(key, new Kept(cookie, header.length() + key.path().length()));
      }
      if (cookies.size() > MAX_COOKIES) {
        cookies.remove(cookies.keySet().iterator().next());
      }
    }
  }

  /** The {@code Cookie} header for a request, or nothing. */
  String headerFor(String target) {
    cookies.values().removeIf(kept -> kept.cookie().hasExpired());
    String path = Targets.path(target);
    return cookies.entrySet().stream()
        .filter(entry -> covers(entry.getKey().path(), path))
        .sorted(Comparator.comparingInt(entry -> -entry.getKey().path().length()))
        .map(entry -> entry.getKey().name() + "=" + entry.getValue().cookie().getValue())
        .collect(Collectors.joining("; "));
  }

  int size() {
    return cookies.values().stream().mapToInt(Kept::size).sum();
  }

  private static List<HttpCookie> parse(String header) {
    try {
      return header.length() > MAX_HEADER_LENGTH ? List.of() : HttpCookie.parse(header);
    } catch (IllegalArgumentException malformed) {
      return List.of();
    }
  }

  private static String folder(String target) {
    String path = Targets.path(target);
    return path.substring(0, Math.max(1, path.lastIndexOf('/')));
  }

  private static boolean covers(String scope, String path) {
    return path.equals(scope) || path.startsWith(scope.endsWith("/") ? scope : scope + "/");
  }
}
