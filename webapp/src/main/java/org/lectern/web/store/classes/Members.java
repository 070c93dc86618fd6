package org.lectern.web.store.classes;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.text.CollationKey;
import java.text.Collator;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.lectern.grader.roster.Roster;
import org.lectern.web.store.Account;
import org.lectern.web.store.Accounts;
import org.lectern.web.store.Store;

/** Who is in each class. */
public final class Members {
  private static final String SELECT =
      """
      SELECT m.learner_id, m.member_role, m.roster_name, a.name, a.email, a.password_hash
      FROM members m JOIN accounts a ON a.learner_id = m.learner_id WHERE m.class_id = ?""";

  private final Jdbi jdbi;
  private final Accounts accounts;

  /** What importing a row does. */
  public enum Effect {
    /** They join the class, in a new account or one that this instructor's roster made before. */
    ADD,
    /** They have an account of their own, so they are asked. */
    INVITE,
    /** They are here already, and get the roster's name. */
    UPDATE,
    NONE
  }

  Members(Store store) {
    jdbi = store.jdbi();
    accounts = store.accounts();
  }

  /** Everyone in the class, by name. */
  public List<Member> of(long classId) {
    return byName(jdbi.withHandle(handle -> all(handle, classId)));
  }

  public List<Member> of(long classId, Member.Seat seat) {
    return byName(
        jdbi.withHandle(
            handle ->
                handle
                    .select(SELECT + " AND m.member_role = ?", classId, seat.name())
                    .map((row, context) -> member(row))
                    .list()));
  }

  private static List<Member> byName(List<Member> members) {
    Collator alphabet = Collator.getInstance(Locale.ENGLISH);
    record Keyed(CollationKey name, Member member) {}
    return members.stream()
        .map(member -> new Keyed(alphabet.getCollationKey(member.name()), member))
        .sorted(Comparator.comparing(Keyed::name).thenComparing(keyed -> keyed.member().email()))
        .map(Keyed::member)
        .toList();
  }

  public Optional<Member> find(long classId, long learner) {
    return jdbi.withHandle(handle -> find(handle, classId, learner));
  }

  /**
   * Makes someone a learner, which accepts any invitation. An instructor of the class stays one.
   */
  public void join(long classId, long learner) {
    seat(classId, learner, Member.Seat.LEARNER);
  }

  public void addInstructor(long classId, long instructor) {
    seat(classId, instructor, Member.Seat.INSTRUCTOR);
  }

  private void seat(long classId, long learner, Member.Seat seat) {
    jdbi.useTransaction(
        handle -> {
          Classes.lock(handle, classId);
          if (find(handle, classId, learner).isEmpty()) {
            insert(handle, classId, learner, seat, "");
          } else {
            handle.execute(
                """
                UPDATE members SET member_role = ?
                WHERE class_id = ? AND learner_id = ? AND member_role <> 'INSTRUCTOR'""",
                seat.name(),
                classId,
                learner);
          }
        });
  }

  /**
   * Takes someone out, unless they are the last instructor. Their answers, extensions and marks
   * stay, and count again if they come back.
   */
  public boolean remove(long classId, long learner) {
    return jdbi.inTransaction(
        handle -> {
          Classes.lock(handle, classId);
          return all(handle, classId).stream()
                  .anyMatch(
                      other -> other.seat() == Member.Seat.INSTRUCTOR && other.id() != learner)
              && handle.execute(
                      "DELETE FROM members WHERE class_id = ? AND learner_id = ?", classId, learner)
                  == 1;
        });
  }

  /** What {@link #enrol} would do with each row. */
  public List<Effect> preview(long classId, long instructor, List<Roster.Entry> roster) {
    return jdbi.withHandle(handle -> effects(handle, classId, instructor, roster));
  }

  /** Imports all of a roster or, if this throws, none of it. Nobody is removed. */
  public List<Effect> enrol(long classId, long instructor, List<Roster.Entry> roster) {
    return jdbi.inTransaction(
        handle -> {
          Classes.lock(handle, classId);
          List<Effect> effects = effects(handle, classId, instructor, roster);
          for (int row = 0; row < roster.size(); row++) {
            if (effects.get(row) != Effect.NONE) {
              enrol(handle, classId, instructor, roster.get(row), effects.get(row));
            }
          }
          return effects;
        });
  }

  private void enrol(
      Handle handle, long classId, long instructor, Roster.Entry person, Effect effect) {
    Account account = accounts.reserve(handle, person.email(), person.name(), instructor);
    if (effect == Effect.UPDATE) {
      handle.execute(
          """
          UPDATE members SET roster_name = ?
          WHERE class_id = ? AND learner_id = ?""",
          person.name(),
          classId,
          account.id());
    } else {
      Member.Seat seat = isTheirs(account, instructor) ? Member.Seat.LEARNER : Member.Seat.INVITED;
      insert(handle, classId, account.id(), seat, person.name());
    }
  }

  private static List<Effect> effects(
      Handle handle, long classId, long instructor, List<Roster.Entry> roster) {
    Map<String, Member> present =
        all(handle, classId).stream().collect(Collectors.toMap(Member::email, Function.identity()));
    return roster.stream()
        .map(
            person -> {
              Member member = present.get(person.email());
              if (member != null) {
                return member.seat() == Member.Seat.INSTRUCTOR
                        || member.name().equals(person.name())
                    ? Effect.NONE
                    : Effect.UPDATE;
              }
              return Accounts.byEmail(handle, person.email())
                      .filter(account -> !isTheirs(account, instructor))
                      .isPresent()
                  ? Effect.INVITE
                  : Effect.ADD;
            })
        .toList();
  }

  private static boolean isTheirs(Account account, long instructor) {
    return account.madeBy(instructor) && !account.instructor();
  }

  static void insert(Handle handle, long classId, long learner, Member.Seat seat, String name) {
    handle.execute(
        """
        INSERT INTO members (class_id, learner_id, member_role, roster_name)
        VALUES (?, ?, ?, ?)""",
        classId,
        learner,
        seat.name(),
        name);
  }

  private static List<Member> all(Handle handle, long classId) {
    return handle.select(SELECT, classId).map((row, context) -> member(row)).list();
  }

  private static Optional<Member> find(Handle handle, long classId, long learner) {
    return handle
        .select(SELECT + " AND m.learner_id = ?", classId, learner)
        .map((row, context) -> member(row))
        .findOne();
  }

  private static Member member(ResultSet row) throws SQLException {
    String onRoster = row.getString("roster_name");
    return new Member(
        row.getLong("learner_id"),
        Member.Seat.valueOf(row.getString("member_role")),
        onRoster.isEmpty() ? row.getString("name") : onRoster,
        row.getString("email"),
        row.getString("password_hash") != null);
  }
}
