package org.lectern.grader.runtime.database.jdbc;

import java.sql.SQLException;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lectern.grader.verdict.Status;

/**
 * A {@code jdbc:derby:} address. Lectern reads it, and Derby never sees it.
 *
 * @param path the database as it was written, or empty
 * @param attributes by their names in small letters
 */
record DerbyAddress(String path, Map<String, String> attributes) {
  private static final Pattern URL =
      Pattern.compile("(?s)jdbc:derby:(?://[^/;]*/)?(?:memory:|directory:)?([^;]*)(.*)");
  private static final Set<String> HARMLESS =
      Set.of("create", "user", "password", "shutdown", "drop", "deregister", "databasename");

  /** Ends the run if the address has an attribute that could read or write a file. */
  static DerbyAddress of(String url, Properties more) throws SQLException {
    Matcher parts = URL.matcher(url);
    if (!parts.matches()) {
      throw SqlExceptions.noDriver(url);
    }
    Map<String, String> attributes = new TreeMap<>();
    for (String name : more.stringPropertyNames()) {
      attributes.put(name.toLowerCase(Locale.ROOT), more.getProperty(name));
    }
    for (String attribute : parts.group(2).split(";", -1)) {
      String[] sides = attribute.split("=", 2);
      if (sides.length == 2) {
        attributes.put(sides[0].strip().toLowerCase(Locale.ROOT), sides[1].strip());
      } else if (!attribute.isBlank()) {
        throw new SQLException("The URL '" + url + "' is not properly formed.", "XJ028", 40_000);
      }
    }
    for (String name : attributes.keySet()) {
      if (!HARMLESS.contains(name)) {
        throw JdbcServer.refuse(
            Status.INVALID,
            "The attribute %s is not allowed here. An address may have create, user, password, shutdown and drop."
                .formatted(name));
      }
    }
    String path = parts.group(1).strip();
    String named = attributes.getOrDefault("databasename", "").replaceFirst("^memory:", "");
    return new DerbyAddress(path.isEmpty() ? named : path, attributes);
  }

  boolean asksTo(String attribute) {
    return "true".equalsIgnoreCase(attributes.get(attribute));
  }

  /** The last part of the path. */
  String name() {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }

  /** Whether a real Derby would look for it outside the program's own folder. */
  boolean leadsOutside() {
    return path.matches("(?s)[/\\\\~].*|.*(:|\\.\\.).*");
  }
}
