package org.lectern.grader.runtime.container;

import jakarta.servlet.http.Cookie;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cookies to and from headers, by Tomcat's rules. */
final class CookieHeaders {
  private static final Pattern NAME = Pattern.compile("[\\w!#$%&'*+.^`|~-]+");
  private static final Pattern FORBIDDEN = Pattern.compile("[^!-~]|[\",;\\\\]");
  private static final Set<String> SPELT_OUT =
      Set.of("max-age", "domain", "path", "secure", "httponly");

  private CookieHeaders() {}

  static List<Cookie> read(List<String> headers) {
    List<Cookie> cookies = new ArrayList<>();
    for (String pair : String.join(";", headers).split(";", -1)) {
      String[] sides = pair.strip().split("=", 2);
      if (sides.length == 2 && NAME.matcher(sides[0]).matches()) {
        cookies.add(new Cookie(sides[0], sides[1]));
      }
    }
    return cookies;
  }

  static String header(Cookie cookie) {
    String value = Objects.requireNonNullElse(cookie.getValue(), "");
    Matcher forbidden = FORBIDDEN.matcher(value.replaceFirst("^\"(.*)\"$", "$1"));
    if (forbidden.find()) {
      throw new IllegalArgumentException(
          "An invalid character ["
              + (int) forbidden.group().charAt(0)
              + "] was present in the Cookie value");
    }
    StringBuilder header = new StringBuilder(cookie.getName() + "=" + value);
    header.append(cookie.getMaxAge() < 0 ? "" : "; Max-Age=" + cookie.getMaxAge());
    header.append(cookie.getDomain() == null ? "" : "; Domain=" + cookie.getDomain());
    header.append(cookie.getPath() == null ? "" : "; Path=" + cookie.getPath());
    header.append(cookie.getSecure() ? "; Secure" : "");
    header.append(cookie.isHttpOnly() ? "; HttpOnly" : "");
    cookie
        .getAttributes()
        .forEach(
            (name, setting) -> {
              if (!SPELT_OUT.contains(name.toLowerCase(Locale.ROOT))) {
                header.append("; ").append(name).append(setting.isEmpty() ? "" : "=" + setting);
              }
            });
    return header.toString();
  }
}
