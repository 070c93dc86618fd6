package org.lectern.grader.runtime.container;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpSession;
import jakarta.servlet.http.Part;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.http.FormField;
import org.lectern.grader.runtime.http.RequestTargets;
import org.lectern.grader.runtime.http.SiteVisit;
import org.lectern.grader.runtime.jvm.guard.RunBudget;

/** A request as a servlet sees it. What is not overridden here is unsupported. */
final class SiteRequest extends RequestHead {
  private final ServletContainer container;
  private final SiteResponse response;
  private final String method;
  private final RequestBody body;
  private final ScopedAttributes attributes = new ScopedAttributes();
  private final @Nullable String requestedSession;
  private ServletTarget address;
  private List<FormField> addedFields = List.of();
  private @Nullable List<FormField> fields;
  private final String firstQuery;
  private @Nullable SiteSession session;
  private @Nullable BufferedReader reader;
  private boolean streaming;
  private DispatcherType dispatcherType = DispatcherType.REQUEST;

  /** What a relative path starts from. In an include, that is not the request's address. */
  private ServletTarget running;

  SiteRequest(
      ServletContainer container,
      String method,
      ServletTarget address,
      SiteVisit.Message message,
      SiteResponse response) {
    super(message);
    this.container = container;
    this.method = method;
    this.address = address;
    this.running = address;
    this.firstQuery = Objects.requireNonNullElse(address.query(), "");
    this.response = response;
    this.body = new RequestBody(message, address.uploads());
    this.requestedSession =
        CookieHeaders.read(message.values("Cookie")).stream()
            .filter(cookie -> cookie.getName().equals(SiteSessions.COOKIE))
            .map(Cookie::getValue)
            .findFirst()
            .orElse(null);
    session = container.sessions().find(requestedSession);
    if (session != null) {
      session.access(container.sessions().now());
    }
  }

  /** What another servlet or a view does with this request. */
  interface Dispatch {
    void run() throws ServletException, IOException;
  }

  /** Adds the target's parameters while it runs. A forward also takes the target's address. */
  void dispatchTo(ServletTarget to, boolean forward, Dispatch dispatch)
      throws ServletException, IOException {
    ServletTarget ownAddress = address;
    ServletTarget ownRunning = running;
    DispatcherType ownType = dispatcherType;
    List<FormField> ownFields = addedFields;
    Map<String, @Nullable Object> ownMarks = new LinkedHashMap<>();
    // A second forward leaves the marks of the address that the browser asked for.
    if (!forward || attributes.get(RequestDispatcher.FORWARD_REQUEST_URI) == null) {
      (forward ? address.marks("forward") : to.marks("include"))
          .forEach(
              (name, value) -> {
                ownMarks.put(name, attributes.get(name));
                attributes.set(name, value);
              });
    }
    address = forward ? to.keepingQuery(address.query()) : address;
    running = to;
    dispatcherType = forward ? DispatcherType.FORWARD : DispatcherType.INCLUDE;
    addedFields =
        Stream.concat(
                FormField.decode(Objects.requireNonNullElse(to.query(), "")).stream(),
                ownFields.stream())
            .toList();
    try {
      dispatch.run();
    } finally {
      address = ownAddress;
      running = ownRunning;
      dispatcherType = ownType;
      ownMarks.forEach(attributes::set);
      addedFields = ownFields;
    }
  }

  ScopedAttributes attributes() {
    return attributes;
  }

  @Override
  public Map<String, String[]> getParameterMap() {
    Map<String, List<String>> grouped = new LinkedHashMap<>();
    for (FormField field : allFields()) {
      grouped.computeIfAbsent(field.name(), unused -> new ArrayList<>()).add(field.value());
    }
    Map<String, String[]> parameters = new LinkedHashMap<>();
    grouped.forEach((name, values) -> parameters.put(name, values.toArray(new String[0])));
    return Collections.unmodifiableMap(parameters);
  }

  private List<FormField> allFields() {
    if (fields == null) {
      fields = new ArrayList<>(FormField.decode(firstQuery));
      fields.addAll(
          method.equals("POST") && !streaming && reader == null ? body.fields() : List.of());
    }
    RunBudget.charge(fields.size());
    List<FormField> all = new ArrayList<>(addedFields);
    all.addAll(fields);
    return all;
  }

  @Override
  public @Nullable String getParameter(String name) {
    String[] values = getParameterValues(name);
    return values == null ? null : values[0];
  }

  @Override
  public String @Nullable [] getParameterValues(String name) {
    List<String> values = new ArrayList<>();
    for (FormField field : allFields()) {
      if (field.name().equals(name)) {
        values.add(field.value());
      }
    }
    return values.isEmpty() ? null : values.toArray(new String[0]);
  }

  @Override
  public Enumeration<String> getParameterNames() {
    return Collections.enumeration(getParameterMap().keySet());
  }

  @Override
  public Collection<Part> getParts() throws ServletException {
    return body.parts();
  }

  @Override
  public @Nullable Part getPart(String name) throws ServletException {
    return body.parts().stream()
        .filter(part -> part.getName().equals(name))
        .findFirst()
        .orElse(null);
  }

  @Override
  public ServletInputStream getInputStream() {
    if (reader != null) {
      throw new IllegalStateException("getReader() has already been called for this request");
    }
    streaming = true;
    return body.stream();
  }

  @Override
  public BufferedReader getReader() {
    if (streaming) {
      throw new IllegalStateException("getInputStream() has already been called for this request");
    }
    if (reader == null) {
      reader = new BufferedReader(new InputStreamReader(body.stream(), UTF_8));
    }
    return reader;
  }

  @Override
  public String getCharacterEncoding() {
    return UTF_8.name();
  }

  @Override
  public void setCharacterEncoding(String encoding) {
    if (!encoding.matches("(?i)utf-?8")) {
      throw UnsupportedServletApi.of("requests in any encoding but UTF-8");
    }
  }

  @Override
  public HttpSession getSession() {
    return Objects.requireNonNull(getSession(true));
  }

  @Override
  public @Nullable SiteSession getSession(boolean create) {
    if (session != null && !session.isValid()) {
      session = null;
    }
    if (session == null && create) {
      if (response.isCommitted()) {
        throw new IllegalStateException(
            "Cannot create a session after the response has been committed");
      }
      SiteSessions sessions = container.sessions();
      session = sessions.open(sessions.newId(), sessions.now());
      response.sendSessionCookie(session);
    }
    return session;
  }

  @Override
  public String changeSessionId() {
    SiteSession current = getSession(false);
    if (current == null) {
      throw new IllegalStateException(
          "Cannot change session ID. There is no session associated with this request.");
    }
    current.rename(container.sessions().newId());
    response.sendSessionCookie(current);
    return current.getId();
  }

  @Override
  public @Nullable String getRequestedSessionId() {
    return requestedSession;
  }

  @Override
  public boolean isRequestedSessionIdValid() {
    return container.sessions().find(requestedSession) != null;
  }

  @Override
  public boolean isRequestedSessionIdFromCookie() {
    return requestedSession != null;
  }

  @Override
  public @Nullable Object getAttribute(String name) {
    return attributes.get(name);
  }

  @Override
  public Enumeration<String> getAttributeNames() {
    return attributes.names();
  }

  @Override
  public void setAttribute(String name, @Nullable Object value) {
    attributes.set(name, value);
  }

  @Override
  public void removeAttribute(String name) {
    attributes.set(name, null);
  }

  @Override
  public RequestDispatcher getRequestDispatcher(String path) {
    return new SiteDispatcher(container, running.uri(), path);
  }

  @Override
  public ServletContext getServletContext() {
    return container.application().context();
  }

  @Override
  public String getMethod() {
    return method;
  }

  @Override
  public String getRequestURI() {
    return address.uri();
  }

  @Override
  public StringBuffer getRequestURL() {
    return new StringBuffer(RequestTargets.ORIGIN + address.uri());
  }

  @Override
  public @Nullable String getQueryString() {
    return address.query();
  }

  @Override
  public String getContextPath() {
    return "";
  }

  @Override
  public String getServletPath() {
    return address.servletPath();
  }

  @Override
  public @Nullable String getPathInfo() {
    return address.pathInfo();
  }

  @Override
  public DispatcherType getDispatcherType() {
    return dispatcherType;
  }

  @Override
  public String toString() {
    return "HttpServletRequest " + method + " " + address.uri();
  }
}
