package org.lectern.grader.kind.sql.definition;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.DatabaseUser;

/** Compares users and what they may do. Any password is as good as another. */
final class AccountComparison {
  private AccountComparison() {}

  static Optional<DefinitionDifference> compare(
      List<DatabaseUser> before, List<DatabaseUser> wanted, List<DatabaseUser> given) {
    return DefinitionComparison.first(
            wanted, user -> compare(user, find(given, user), find(before, user)))
        .or(
            () ->
                DefinitionComparison.first(
                    given,
                    user ->
                        find(wanted, user) == null
                            ? flaw(
                                "the account " + name(user) + " should not exist afterwards",
                                "Check the user's name and host.")
                            : Optional.empty()));
  }

  private static Optional<DefinitionDifference> compare(
      DatabaseUser wanted, @Nullable DatabaseUser given, @Nullable DatabaseUser old) {
    if (given == null) {
      return flaw(
          "afterwards there is no account " + name(wanted), "Check the user's name and host.");
    }
    String oldPassword = old == null ? "" : old.passwordHash();
    boolean due = !wanted.passwordHash().equals(oldPassword);
    if (due && given.passwordHash().equals(oldPassword)) {
      return flaw(name(wanted) + " gets no new password", "IDENTIFIED BY sets one.");
    }
    if (!due && old != null && !given.passwordHash().equals(oldPassword)) {
      return flaw("it changes the password of " + name(wanted), "Leave it as it is.");
    }
    String look = "SHOW GRANTS FOR " + name(wanted) + " lists what the account may do.";
    return DefinitionComparison.first(
            wanted.permissions(),
            right ->
                given.permissions().contains(right)
                    ? Optional.empty()
                    : flaw(name(wanted) + " lacks " + describe(right), look))
        .or(
            () ->
                DefinitionComparison.first(
                    given.permissions(),
                    right ->
                        wanted.permissions().contains(right)
                            ? Optional.empty()
                            : flaw(name(wanted) + " should not have " + describe(right), look)));
  }

  private static @Nullable DatabaseUser find(List<DatabaseUser> users, DatabaseUser like) {
    return users.stream()
        .filter(
            user -> user.name().equals(like.name()) && user.host().equalsIgnoreCase(like.host()))
        .findFirst()
        .orElse(null);
  }

  private static String describe(DatabaseUser.Permission right) {
    String column = right.column().isEmpty() ? "" : " (" + right.column() + ")";
    return right.privilege() + column + " on " + right.database() + "." + right.table();
  }

  private static String name(DatabaseUser user) {
    return "'" + user.name() + "'@'" + user.host() + "'";
  }

  private static Optional<DefinitionDifference> flaw(String difference, String advice) {
    return Optional.of(DefinitionDifference.of(difference, advice));
  }
}
