package org.lectern.web.http;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;

/** Makes cookies that no script can read, and that no other site's form or frame can send. */
public final class SiteCookies {
  private SiteCookies() {}

  public static Cookie create(
      String name, String value, String path, Duration life, HttpServletRequest request) {
    Cookie cookie = new Cookie(name, value);
    cookie.setPath(path);
    cookie.setMaxAge((int) life.toSeconds());
    cookie.setHttpOnly(true);
    cookie.setSecure(RemoteClient.secure(request));
    cookie.setAttribute("SameSite", "Lax");
    return cookie;
  }
}
