package org.lectern.grader.runtime.container;

import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpSession;
import java.util.Enumeration;
import org.jspecify.annotations.Nullable;

/** One visitor's session. */
final class SiteSession implements HttpSession {
  /** Tomcat's default. */
  private static final int USUAL_SECONDS = 30 * 60;

  private final ScopedAttributes attributes = new ScopedAttributes();
  private final ServletContext context;
  private final long created;
  private String id;
  private long accessed;
  private long accessedBefore;
  private int seconds = USUAL_SECONDS;
  private boolean joined;
  private boolean valid = true;

  SiteSession(String id, long created, ServletContext context) {
    this.id = id;
    this.created = created;
    this.accessed = created;
    this.accessedBefore = created;
    this.context = context;
  }

  ScopedAttributes attributes() {
    return attributes;
  }

  long accessed() {
    return accessed;
  }

  /** The browser has come back with this session's cookie. */
  void access(long now) {
    accessedBefore = accessed;
    accessed = now;
    joined = true;
  }

  void rename(String newId) {
    id = newId;
  }

  boolean isValid() {
    return valid;
  }

  boolean isOver(long now) {
    return !valid || (seconds > 0 && now - accessed >= seconds * 1000L);
  }

  @Override
  public String getId() {
    return id;
  }

  @Override
  public ServletContext getServletContext() {
    return context;
  }

  @Override
  public void setMaxInactiveInterval(int interval) {
    seconds = interval;
  }

  @Override
  public int getMaxInactiveInterval() {
    return seconds;
  }

  @Override
  public long getCreationTime() {
    check("getCreationTime");
    return created;
  }

  @Override
  public long getLastAccessedTime() {
    check("getLastAccessedTime");
    return accessedBefore;
  }

  @Override
  public @Nullable Object getAttribute(String name) {
    check("getAttribute");
    return attributes.get(name);
  }

  @Override
  public Enumeration<String> getAttributeNames() {
    check("getAttributeNames");
    return attributes.names();
  }

  @Override
  public void setAttribute(String name, @Nullable Object value) {
    check("setAttribute");
    attributes.set(name, value);
  }

  @Override
  public void removeAttribute(String name) {
    check("removeAttribute");
    attributes.set(name, null);
  }

  @Override
  public void invalidate() {
    check("invalidate");
    valid = false;
  }

  @Override
  public boolean isNew() {
    check("isNew");
    return !joined;
  }

  @Override
  public String toString() {
    return "HttpSession " + id;
  }

  private void check(String method) {
    if (!valid) {
      throw new IllegalStateException(method + ": Session already invalidated");
    }
  }
}
