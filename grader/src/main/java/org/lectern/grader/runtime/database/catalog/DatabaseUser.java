package org.lectern.grader.runtime.database.catalog;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.syntax.ProgramKind;

/**
 * A user or a role. Its privileges are recorded, not enforced.
 *
 * @param passwordHash as SHOW GRANTS prints it, or empty
 */
public record DatabaseUser(
    String name,
    String host,
    String passwordHash,
    List<Permission> permissions,
    List<RoleGrant> roles) {
  /** A role that an account has, perhaps WITH ADMIN OPTION, and perhaps as a default role. */
  public record RoleGrant(String name, String host, boolean admin, boolean byDefault) {
    public boolean isOf(DatabaseUser role) {
      return name.equals(role.name()) && host.equals(role.host());
    }
  }

  /**
   * One privilege on a database, table or column. ALL PRIVILEGES is stored as its single
   * privileges, and WITH GRANT OPTION as the privilege GRANT OPTION.
   *
   * @param database "*" for all
   * @param table "*" for all
   * @param column empty for all
   * @param routine the kind of routine that {@code table} names, or null for a table
   */
  public record Permission(
      String privilege,
      String database,
      String table,
      String column,
      @Nullable ProgramKind routine) {
    public Permission(String privilege, String database, String table, String column) {
      this(privilege, database, table, column, null);
    }
  }

  public DatabaseUser withPermissions(List<Permission> others) {
    return new DatabaseUser(name, host, passwordHash, others, roles);
  }

  public DatabaseUser withRoles(List<RoleGrant> others) {
    return new DatabaseUser(name, host, passwordHash, permissions, List.copyOf(others));
  }
}
