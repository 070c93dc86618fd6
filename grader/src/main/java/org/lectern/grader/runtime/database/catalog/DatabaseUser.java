package org.lectern.grader.runtime.database.catalog;

import java.util.List;

/**
 * An account. Its privileges are recorded, not enforced.
 *
 * @param passwordHash as SHOW GRANTS prints it, or empty
 */
public record DatabaseUser(
    String name, String host, String passwordHash, List<Permission> permissions) {
  /**
   * One privilege on a database, table or column. ALL PRIVILEGES is stored as its single
   * privileges, and WITH GRANT OPTION as the privilege GRANT OPTION.
   *
   * @param database "*" for all
   * @param table "*" for all
   * @param column empty for all
   */
  public record Permission(String privilege, String database, String table, String column) {}
}
