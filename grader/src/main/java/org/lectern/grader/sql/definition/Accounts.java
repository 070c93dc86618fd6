package org.lectern.grader.sql.definition;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.mysql.catalog.User;

/** Compares users and what they may do. Any password is as good as another. */
final class Accounts {
  private Accounts() {}

  static Optional<Flaw> compare(List<User> before, List<User> wanted, List<User> given) {
    return Definitions.first(wanted, user -> compare(user, find(given, user), find(before, user)))
        .or(
            () ->
                Definitions.first(
                    given,
                    user ->
                        find(wanted, user) == null
                            ? flaw(
                                "the account " + name(user) + " should not exist afterwards",
                                "Check the user's name and host.")
                            : Optional.empty()));
  }

  private static Optional<Flaw> compare(User wanted, @Nullable User given, @Nullable User old) {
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
    return Definitions.first(
            wanted.permissions(),
            right ->
                given.permissions().contains(right)
                    ? Optional.empty()
                    : flaw(name(wanted) + " lacks " + describe(right), look))
        .or(
            () ->
                Definitions.first(
                    given.permissions(),
                    right ->
                        wanted.permissions().contains(right)
                            ? Optional.empty()
                            : flaw(name(wanted) + " should not have " + describe(right), look)));
  }

  private static @Nullable User find(List<User> users, User like) {
    return users.stream()
        .filter(
            user -> user.name().equals(like.name()) && user.host().equalsIgnoreCase(like.host()))
        .findFirst()
        .orElse(null);
  }

  private static String describe(User.Permission right) {
    String column = right.column().isEmpty() ? "" : " (" + right.column() + ")";
    return right.privilege() + column + " on " + right.database() + "." + right.table();
  }

  private static String name(User user) {
    return "'" + user.name() + "'@'" + user.host() + "'";
  }

  private static Optional<Flaw> flaw(String difference, String advice) {
    return Optional.of(Flaw.of(difference, advice));
  }
}
