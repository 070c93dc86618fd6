package org.lectern.grader.runtime.container;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.http.SiteVisit;

/** What a request says in its headers, and where it comes from. No dispatch changes these. */
abstract class RequestHead extends HttpServletRequestWrapper {
  private final SiteVisit.Message message;

  RequestHead(SiteVisit.Message message) {
    super(UnsupportedServletApi.everything(HttpServletRequest.class));
    this.message = message;
  }

  @Override
  public @Nullable String getContentType() {
    return getHeader("Content-Type");
  }

  @Override
  public int getContentLength() {
    return getIntHeader("Content-Length");
  }

  @Override
  public long getContentLengthLong() {
    return getContentLength();
  }

  @Override
  public @Nullable String getHeader(String name) {
    return message.values(name).stream().findFirst().orElse(null);
  }

  @Override
  public Enumeration<String> getHeaders(String name) {
    return Collections.enumeration(message.values(name));
  }

  @Override
  public Enumeration<String> getHeaderNames() {
    return Collections.enumeration(
        message.headers().stream()
            .map(header -> header.name().toLowerCase(Locale.ROOT))
            .distinct()
            .toList());
  }

  @Override
  public int getIntHeader(String name) {
    return Integer.parseInt(Objects.requireNonNullElse(getHeader(name), "-1"));
  }

  @Override
  public long getDateHeader(String name) {
    String date = getHeader(name);
    return date == null
        ? -1
        : DateTimeFormatter.RFC_1123_DATE_TIME.parse(date, Instant::from).toEpochMilli();
  }

  @Override
  public Cookie @Nullable [] getCookies() {
    List<Cookie> cookies = CookieHeaders.read(message.values("Cookie"));
    return cookies.isEmpty() ? null : cookies.toArray(Cookie[]::new);
  }

  @Override
  public String getProtocol() {
    return "HTTP/1.1";
  }

  @Override
  public String getScheme() {
    return "http";
  }

  @Override
  public boolean isSecure() {
    return false;
  }

  @Override
  public String getServerName() {
    return "localhost";
  }

  @Override
  public int getServerPort() {
    return 80;
  }

  @Override
  public String getRemoteAddr() {
    return "127.0.0.1";
  }

  @Override
  public Locale getLocale() {
    return Locale.US;
  }

  /** The container logs nobody in. */
  @Override
  public @Nullable String getRemoteUser() {
    return null;
  }
}
