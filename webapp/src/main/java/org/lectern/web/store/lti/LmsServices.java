package org.lectern.web.store.lti;

/**
 * The services that an LMS offers for one course. Each part is empty if it is not offered.
 *
 * @param columnsScope the widest permission that Lectern has for the gradebook's columns
 */
public record LmsServices(String rosterUrl, String columnsUrl, String columnsScope) {
  public boolean addsColumns() {
    return !columnsUrl.isEmpty() && columnsScope.endsWith("/lineitem");
  }
}
