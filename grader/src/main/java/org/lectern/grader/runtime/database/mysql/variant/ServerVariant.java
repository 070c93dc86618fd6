package org.lectern.grader.runtime.database.mysql.variant;

/** A server that the compiler imitates. */
public enum ServerVariant {
  MARIADB("MariaDB"),
  MYSQL("MySQL");

  private final String title;

  ServerVariant(String title) {
    this.title = title;
  }

  public boolean has(ServerDifference difference) {
    return difference.owner() == this;
  }

  /** Its name in a message. */
  public String title() {
    return title;
  }
}
