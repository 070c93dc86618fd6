package org.lectern.web.store.people;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lectern.web.http.Secret;
import org.lectern.web.store.database.StoreSql;

/** Links that work once. Whoever holds one sets a password with it, so no mail server is needed. */
public record OneTimeLinks(StoreSql sql) {

  /** The names are stored. */
  public enum Purpose {
    OWNER(7),
    INSTRUCTOR(7),
    ROSTER(30),
    RESET(2);

    public final int days;

    Purpose(int days) {
      this.days = days;
    }
  }

  /**
   * A link that is unused and has not expired.
   *
   * @param learner whose password it sets, or the class's record that it hands out
   * @param issuer null for a link that was printed for the operator
   */
  public record Link(String hash, Purpose purpose, @Nullable Long learner, @Nullable Long issuer) {}

  /** While the site has no owner, a line for the operator with a new link that makes one. */
  public Optional<String> setUpNotice(String site) {
    return sql.inTransaction(
        () ->
            owners() > 0
                ? Optional.empty()
                : Optional.of(
                    "To become the first instructor, open "
                        + site
                        + issue(Purpose.OWNER, null, null)));
  }

  public String forInstructor(Account issuer) {
    return issue(Purpose.INSTRUCTOR, null, issuer.id());
  }

  /** Creates a link that resets a password, and cancels the account's earlier links. */
  public String forReset(Account account, @Nullable Long issuer) {
    return sql.inTransaction(
        () -> {
          sql.update("DELETE FROM links WHERE learner_id = ?", account.id());
          return issue(Purpose.RESET, account.id(), issuer);
        });
  }

  /**
   * A link for each record, in order. Earlier links keep working, since they may have been sent.
   */
  public List<String> forRecords(List<Long> records, Account issuer) {
    return sql.inTransaction(
        () -> records.stream().map(record -> issue(Purpose.ROSTER, record, issuer.id())).toList());
  }

  public Optional<Link> find(String secret) {
    String hash = Secret.hash("link", secret);
    return sql.find(
        row ->
            new Link(
                hash,
                Purpose.valueOf(row.getString("purpose")),
                (Long) row.getObject("learner_id"),
                (Long) row.getObject("issued_by")),
        "SELECT * FROM links WHERE secret_hash = ? AND expires_at > ?",
        hash,
        sql.now());
  }

  /**
   * Uses up a link, and runs {@code grant} in the same transaction. Of two requests that race for a
   * link, one gets an empty result. If {@code grant} throws, the link is not used.
   */
  public Optional<Account> use(Link link, Supplier<Account> grant) {
    return sql.inCascade(
        () -> {
          if (!spend(link)) {
            sql.rollback();
            return Optional.empty();
          }
          return Optional.of(grant.get());
        });
  }

  /** Uses up a link that sets an account's password. Returns false if it is already used. */
  public boolean setPassword(Link link, long learner, String hash) {
    return sql.inTransaction(
        () -> {
          Learners.lock(sql, learner);
          boolean spent = spend(link);
          if (spent) {
            new Accounts(sql).setPassword(learner, hash);
          }
          return spent;
        });
  }

  private boolean spend(Link link) {
    if (link.purpose() == Purpose.OWNER) {
      // Each start of each node printed one, and they all end with the first that is used.
      return sql.update("DELETE FROM links WHERE purpose = 'OWNER'") > 0 && owners() == 0;
    }
    return sql.update("DELETE FROM links WHERE secret_hash = ?", link.hash()) == 1;
  }

  public int openInvitations() {
    return sql.one(
        Integer.class,
        "SELECT COUNT(*) FROM links WHERE purpose = 'INSTRUCTOR' AND expires_at > ?",
        sql.now());
  }

  public void cancelInvitations() {
    sql.update("DELETE FROM links WHERE purpose = 'INSTRUCTOR'");
  }

  private int owners() {
    return sql.one(Integer.class, "SELECT COUNT(*) FROM accounts WHERE account_role = 'OWNER'");
  }

  private String issue(Purpose purpose, @Nullable Long learner, @Nullable Long issuer) {
    String secret = Secret.create();
    sql.update(
        """
        INSERT INTO links (secret_hash, purpose, learner_id, issued_by, expires_at)
        VALUES (?, ?, ?, ?, ?)""",
        Secret.hash("link", secret),
        purpose.name(),
        learner,
        issuer,
        sql.now() + Duration.ofDays(purpose.days).toMillis());
    return "link/" + secret;
  }
}
