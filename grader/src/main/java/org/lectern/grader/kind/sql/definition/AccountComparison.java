package org.lectern.grader.kind.sql.definition;

import static org.lectern.grader.kind.sql.definition.DefinitionDifference.first;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.DatabaseUser;

/** Compares users and what they may do. Any password is as good as another. */
final class AccountComparison {
  private static final String CHECK_NAME = "Check the user's name and host.";

  private AccountComparison() {}

  static Optional<DefinitionDifference> compare(
      List<DatabaseUser> before, List<DatabaseUser> wanted, List<DatabaseUser> given) {
    return first(wanted, user -> compare(user, find(given, user), find(before, user)))
        .or(() -> first(given, user -> surplus(user, wanted)));
  }

  private static Optional<DefinitionDifference> surplus(
      DatabaseUser user, List<DatabaseUser> wanted) {
    return find(wanted, user) == null
        ? DefinitionDifference.of(
            "the account " + name(user) + " should not exist afterwards", CHECK_NAME)
        : Optional.empty();
  }

  private static Optional<DefinitionDifference> compare(
      DatabaseUser wanted, @Nullable DatabaseUser given, @Nullable DatabaseUser old) {
    if (given == null) {
      return DefinitionDifference.of("afterwards there is no account " + name(wanted), CHECK_NAME);
    }
    String oldPassword = old == null ? "" : old.passwordHash();
    boolean mustChange = !wanted.passwordHash().equals(oldPassword);
    if (mustChange && given.passwordHash().equals(oldPassword)) {
      return DefinitionDifference.of(
          name(wanted) + " gets no new password", "IDENTIFIED BY sets one.");
    }
    if (!mustChange && old != null && !given.passwordHash().equals(oldPassword)) {
      return DefinitionDifference.of(
          "it changes the password of " + name(wanted), "Leave it as it is.");
    }
    String look = "SHOW GRANTS FOR " + name(wanted) + " lists what the account may do.";
    return DefinitionDifference.inFacts(name(wanted), rights(wanted), rights(given), look);
  }

  private static @Nullable DatabaseUser find(List<DatabaseUser> users, DatabaseUser like) {
    return users.stream()
        .filter(
            user -> user.name().equals(like.name()) && user.host().equalsIgnoreCase(like.host()))
        .findFirst()
        .orElse(null);
  }

  private static List<String> rights(DatabaseUser user) {
    return user.permissions().stream().map(AccountComparison::describe).toList();
  }

  private static String describe(DatabaseUser.Permission right) {
    String column = right.column().isEmpty() ? "" : " (" + right.column() + ")";
    return right.privilege() + column + " on " + right.database() + "." + right.table();
  }

  private static String name(DatabaseUser user) {
    return "'" + user.name() + "'@'" + user.host() + "'";
  }
}
