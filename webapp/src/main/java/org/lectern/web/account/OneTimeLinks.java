package org.lectern.web.account;

import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.lectern.web.http.Secret;
import org.lectern.web.store.Account;
import org.lectern.web.store.Store;
import org.lectern.web.store.classes.Member;

/** Links that work once. Whoever holds one sets a password with it, so no mail server is needed. */
public final class OneTimeLinks {
  private final Jdbi jdbi;
  private final Clock clock;

  /** The names are stored. */
  enum Purpose {
    OWNER(7),
    INSTRUCTOR(7),
    ROSTER(30),
    RESET(2);

    final int days;

    Purpose(int days) {
      this.days = days;
    }
  }

  /**
   * A link that has been neither used nor outlived.
   *
   * @param learner whose password it sets, or the class's record that it hands out
   * @param issuer null for a link that the operator had printed
   */
  record Link(String hash, Purpose purpose, @Nullable Long learner, @Nullable Long issuer) {}

  public OneTimeLinks(Store store) {
    jdbi = store.jdbi();
    clock = store.clock();
  }

  /** While the site has no owner, a line for the operator with a new link that makes one. */
  public Optional<String> setUpNotice(String site) {
    return jdbi.inTransaction(
        handle ->
            owners(handle) > 0
                ? Optional.empty()
                : Optional.of(
                    "To become the first instructor, open "
                        + site
                        + issue(handle, Purpose.OWNER, null, null)));
  }

  String forInstructor(Account issuer) {
    return jdbi.withHandle(handle -> issue(handle, Purpose.INSTRUCTOR, null, issuer.id()));
  }

  /** It replaces the account's earlier ones. */
  public String forReset(Account account, @Nullable Long issuer) {
    return jdbi.inTransaction(
        handle -> {
          handle.execute("DELETE FROM links WHERE learner_id = ?", account.id());
          return issue(handle, Purpose.RESET, account.id(), issuer);
        });
  }

  /** A path for each, in order. Earlier ones stand: fetching the list again voids none sent. */
  List<String> forRecords(List<Member> records, Account issuer) {
    return jdbi.inTransaction(
        handle ->
            records.stream()
                .map(record -> issue(handle, Purpose.ROSTER, record.id(), issuer.id()))
                .toList());
  }

  Optional<Link> find(String secret) {
    String hash = Secret.hash("link", secret);
    return jdbi.withHandle(
        handle ->
            handle
                .select(
                    "SELECT * FROM links WHERE secret_hash = ? AND expires_at > ?",
                    hash,
                    clock.millis())
                .map(
                    (row, context) ->
                        new Link(
                            hash,
                            Purpose.valueOf(row.getString("purpose")),
                            (Long) row.getObject("learner_id"),
                            (Long) row.getObject("issued_by")))
                .findOne());
  }

  /** Of two requests that race for a link, one is told true. */
  static boolean spend(Handle handle, Link link) {
    if (link.purpose() == Purpose.OWNER) {
      // Each start of each node printed one, and they all end with the first that is used.
      return handle.execute("DELETE FROM links WHERE purpose = 'OWNER'") > 0 && owners(handle) == 0;
    }
    return handle.execute("DELETE FROM links WHERE secret_hash = ?", link.hash()) == 1;
  }

  int openInvitations() {
    return jdbi.withHandle(
        handle ->
            handle
                .select(
                    "SELECT COUNT(*) FROM links WHERE purpose = 'INSTRUCTOR' AND expires_at > ?",
                    clock.millis())
                .mapTo(Integer.class)
                .one());
  }

  void cancelInvitations() {
    jdbi.useHandle(handle -> handle.execute("DELETE FROM links WHERE purpose = 'INSTRUCTOR'"));
  }

  private static int owners(Handle handle) {
    return handle
        .select("SELECT COUNT(*) FROM accounts WHERE account_role = 'OWNER'")
        .mapTo(Integer.class)
        .one();
  }

  private String issue(
      Handle handle, Purpose purpose, @Nullable Long learner, @Nullable Long issuer) {
    String secret = Secret.create();
    handle
        .createUpdate(
            """
            INSERT INTO links (secret_hash, purpose, learner_id, issued_by, expires_at)
            VALUES (?, ?, ?, ?, ?)""")
        .bind(0, Secret.hash("link", secret))
        .bind(1, purpose.name())
        .bind(2, learner)
        .bind(3, issuer)
        .bind(4, clock.millis() + Duration.ofDays(purpose.days).toMillis())
        .execute();
    return "link/" + secret;
  }
}
