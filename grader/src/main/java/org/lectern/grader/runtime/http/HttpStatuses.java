package org.lectern.grader.runtime.http;

import static java.util.Map.entry;

import java.util.Map;
import java.util.Set;

/** What the status of a response means. */
public final class HttpStatuses {
  private static final Map<Integer, String> REASONS =
      Map.ofEntries(
          entry(200, "OK"),
          entry(201, "Created"),
          entry(204, "No Content"),
          entry(301, "Moved Permanently"),
          entry(302, "Found"),
          entry(303, "See Other"),
          entry(307, "Temporary Redirect"),
          entry(308, "Permanent Redirect"),
          entry(400, "Bad Request"),
          entry(401, "Unauthorized"),
          entry(403, "Forbidden"),
          entry(404, "Not Found"),
          entry(405, "Method Not Allowed"),
          entry(409, "Conflict"),
          entry(410, "Gone"),
          entry(413, "Content Too Large"),
          entry(415, "Unsupported Media Type"),
          entry(422, "Unprocessable Content"),
          entry(429, "Too Many Requests"),
          entry(500, "Internal Server Error"),
          entry(503, "Service Unavailable"));
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

  private HttpStatuses() {}

  /** Such as {@code 404 Not Found}. */
  public static String line(int status) {
    return (status + " " + REASONS.getOrDefault(status, "")).strip();
  }

  public static boolean isRedirect(int status) {
    return REDIRECTS.contains(status);
  }
}
