package org.lectern.grader.runtime.container;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.ServletException;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Entities;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.http.HttpStatuses;
import org.lectern.grader.runtime.http.SiteVisit;

/** A response as a servlet fills it in. What is not overridden here is unsupported. */
final class SiteResponse extends HttpServletResponseWrapper {
  private static final Pattern CONTROL = Pattern.compile("\\p{Cntrl}");
  private static final int USUAL_BUFFER = 8192;
  private static final Pattern CHARSET = Pattern.compile("(?i); *charset=\"?([^\";]*)\"?");

  private final List<SiteVisit.Header> headers = new ArrayList<>();
  private final ResponseBuffer body = new ResponseBuffer();
  private int status = SC_OK;
  private int bufferSize = USUAL_BUFFER;
  private @Nullable String type;
  private Charset charset = UTF_8;
  private @Nullable PrintWriter writer;
  private boolean streaming;
  private boolean namesCharset;
  private long length = -1;
  private boolean including;

  SiteResponse() {
    super(UnsupportedServletApi.everything(HttpServletResponse.class));
  }

  SiteVisit.Response finished() throws ServletException {
    List<SiteVisit.Header> all = new ArrayList<>(headers);
    boolean bodiless = status == SC_NO_CONTENT || status == SC_NOT_MODIFIED;
    byte[] bytes = bodiless ? new byte[0] : body.bytes();
    if (type != null) {
      all.add(new SiteVisit.Header("Content-Type", oneLine(String.valueOf(getContentType()))));
    }
    if (length >= 0 && !bodiless) {
      if (length > bytes.length) {
        throw new ServletException(
            "The Content-Length is %s, but only %s bytes were written. A browser would wait for the rest, and then show an error."
                .formatted(length, bytes.length));
      }
      all.add(new SiteVisit.Header("Content-Length", Long.toString(length)));
      bytes = Arrays.copyOf(bytes, (int) length);
    }
    return new SiteVisit.Response(status, SiteVisit.Message.of(all, bytes));
  }

  boolean isCutShort() {
    return length >= 0 && length < body.size();
  }

  /** An included servlet or view can add to the body. What it does to the head is ignored. */
  void whileIncluding(SiteRequest.Dispatch included) throws ServletException, IOException {
    boolean outer = including;
    including = true;
    try {
      included.run();
    } finally {
      including = outer;
    }
  }

  /** Sends a session's cookie, in place of any earlier one. Even an include can do this. */
  void sendSessionCookie(SiteSession session) {
    if (!isCommitted()) {
      headers.removeIf(header -> header.value().startsWith(SiteSessions.COOKIE + "="));
      headers.add(
          new SiteVisit.Header(
              "Set-Cookie", SiteSessions.COOKIE + "=" + session.getId() + "; Path=/; HttpOnly"));
    }
  }

  /** Writes for an error page or a file, whichever of writer and stream the servlet has taken. */
  void print(String text) {
    byte[] bytes = text.getBytes(charset);
    body.write(bytes, 0, bytes.length);
  }

  /** Whether the servlet wrote a page of its own after {@code sendError}. */
  boolean hasDroppedAPage() {
    return status >= SC_BAD_REQUEST && body.hasDropped();
  }

  void close() {
    body.close();
  }

  private boolean isHeadFixed() {
    return including || isCommitted();
  }

  @Override
  public PrintWriter getWriter() {
    if (streaming) {
      throw new IllegalStateException(
          "getOutputStream() has already been called for this response");
    }
    if (writer == null) {
      namesCharset |= !isCommitted();
      writer = body.writer(charset);
    }
    return writer;
  }

  @Override
  public ServletOutputStream getOutputStream() {
    if (writer != null) {
      throw new IllegalStateException("getWriter() has already been called for this response");
    }
    streaming = true;
    return body;
  }

  @Override
  public void sendRedirect(String location) {
    if (including) {
      return;
    }
    refuseIfCommitted("sendRedirect()");
    length = -1;
    body.clear();
    status = SC_FOUND;
    setHeader("Location", Objects.requireNonNull(location, "The address to redirect to is null"));
    close();
  }

  @Override
  public void sendError(int code) {
    sendError(code, null);
  }

  @Override
  public void sendError(int code, @Nullable String message) {
    if (including) {
      return;
    }
    refuseIfCommitted("sendError()");
    length = -1;
    namesCharset = true;
    body.clear();
    status = code;
    type = "text/html";
    charset = UTF_8;
    String title = HttpStatuses.line(code);
    print("<!DOCTYPE html>\n<title>" + title + "</title>\n<h1>" + title + "</h1>\n");
    print(message == null ? "" : "<p>" + Entities.escape(message) + "</p>\n");
    close();
  }

  @Override
  public void setStatus(int code) {
    status = isHeadFixed() ? status : code;
  }

  @Override
  public int getStatus() {
    return status;
  }

  @Override
  public void setContentType(@Nullable String contentType) {
    if (!isHeadFixed()) {
      Matcher named = CHARSET.matcher(Objects.requireNonNullElse(contentType, ""));
      if (named.find()) {
        setCharacterEncoding(named.group(1));
      }
      type = contentType == null ? null : named.replaceFirst("");
    }
  }

  @Override
  public @Nullable String getContentType() {
    return type == null || !namesCharset ? type : type + ";charset=" + charset.name();
  }

  @Override
  public void setCharacterEncoding(String encoding) {
    if (!isHeadFixed() && writer == null) {
      namesCharset = true;
      charset = Charset.forName(encoding.strip());
    }
  }

  @Override
  public String getCharacterEncoding() {
    return charset.name();
  }

  @Override
  public void setContentLength(int bytes) {
    setContentLengthLong(bytes);
  }

  @Override
  public void setContentLengthLong(long bytes) {
    length = isHeadFixed() ? length : bytes;
  }

  @Override
  public void addCookie(Cookie cookie) {
    addHeader("Set-Cookie", CookieHeaders.header(cookie));
  }

  @Override
  public void setHeader(String name, @Nullable String value) {
    if (!isHeadFixed()) {
      headers.removeIf(header -> header.name().equalsIgnoreCase(name));
      addHeader(name, value);
    }
  }

  @Override
  public void addHeader(String name, @Nullable String value) {
    if (name.equalsIgnoreCase("Content-Type")) {
      setContentType(value);
    } else if (name.equalsIgnoreCase("Content-Length")) {
      setContentLengthLong(
          value != null && value.matches("\\d{1,18}") ? Long.parseLong(value) : -1);
    } else if (value != null && !isHeadFixed()) {
      body.count(name.length() + value.length());
      headers.add(new SiteVisit.Header(oneLine(name), oneLine(value)));
    }
  }

  @Override
  public void setIntHeader(String name, int value) {
    setHeader(name, Integer.toString(value));
  }

  @Override
  public void addIntHeader(String name, int value) {
    addHeader(name, Integer.toString(value));
  }

  @Override
  public void setDateHeader(String name, long date) {
    setHeader(name, date(date));
  }

  @Override
  public void addDateHeader(String name, long date) {
    addHeader(name, date(date));
  }

  @Override
  public boolean containsHeader(String name) {
    return getHeader(name) != null;
  }

  @Override
  public @Nullable String getHeader(String name) {
    return getHeaders(name).stream().findFirst().orElse(null);
  }

  @Override
  public Collection<String> getHeaders(String name) {
    return new SiteVisit.Message(headers, "").values(name);
  }

  @Override
  public Collection<String> getHeaderNames() {
    return headers.stream().map(SiteVisit.Header::name).toList();
  }

  /** Sessions travel only in cookies, so an address needs nothing added. */
  @Override
  public String encodeURL(String url) {
    return url;
  }

  @Override
  public String encodeRedirectURL(String url) {
    return url;
  }

  @Override
  public boolean isCommitted() {
    return body.isSent(bufferSize) || (length > 0 && body.size() >= length);
  }

  @Override
  public void flushBuffer() {
    body.flush();
  }

  @Override
  public int getBufferSize() {
    return bufferSize;
  }

  @Override
  public void setBufferSize(int size) {
    if (including) {
      return;
    }
    refuseIfCommitted("setBufferSize()");
    if (body.size() > 0) {
      throw new IllegalStateException("Cannot change buffer size after data has been written");
    }
    bufferSize = Math.max(size, USUAL_BUFFER);
  }

  @Override
  public void resetBuffer() {
    refuseIfCommitted("resetBuffer()");
    body.clear();
  }

  @Override
  public void reset() {
    refuseIfCommitted("reset()");
    if (including) {
      return;
    }
    length = -1;
    charset = UTF_8;
    namesCharset = false;
    body.clear();
    headers.clear();
    status = SC_OK;
    type = null;
    writer = null;
    streaming = false;
  }

  @Override
  public String toString() {
    return "HttpServletResponse " + status;
  }

  void refuseIfCommitted(String what) {
    if (isCommitted()) {
      throw new IllegalStateException(
          "Cannot call "
              + what
              + " after the response has been committed. Is a return missing after a redirect, an error or a forward?");
    }
  }

  /** A line break would let a visitor's text add a header. */
  private static String oneLine(String text) {
    return CONTROL.matcher(text).replaceAll(" ");
  }

  private static String date(long millis) {
    return DateTimeFormatter.ofPattern("EEE, dd MMM yyyy HH:mm:ss 'GMT'", Locale.US)
        .format(Instant.ofEpochMilli(millis).atOffset(ZoneOffset.UTC));
  }
}
