package org.lectern.web.store.classes;

import java.security.SecureRandom;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.lectern.web.store.database.StoreSql;
import org.lectern.web.store.people.Account;

/** Classes and their join codes. */
public record Classes(StoreSql sql) {
  /**
   * No vowels, so that it spells nothing, and none that is misread from a slide. 47 bits in all.
   */
  private static final String CODE_LETTERS = "BCDFGHJKMNPQRSTVWXZ2346789";

  private static final int CODE_LENGTH = 10;

  private static final SecureRandom RANDOM = new SecureRandom();

  /** A class, and someone's role in it. */
  public record Membership(Classroom room, Member.Seat seat) {}

  public Classroom add(String name, ZoneId zone, long instructor) {
    return sql.inTransaction(
        () -> {
          Classroom room = new Classroom(sql.nextId("classes"), name, zone, newCode(), "");
          sql.update(
              "INSERT INTO classes (id, name, time_zone, join_code) VALUES (?, ?, ?, ?)",
              room.id(),
              name,
              zone.getId(),
              room.joinCode());
          Members.insert(sql, room.id(), instructor, Member.Seat.INSTRUCTOR);
          return room;
        });
  }

  /** The classes that someone teaches or is in, newest first. */
  public List<Membership> of(long learner) {
    return sql.list(
        Classes::membership,
        """
        SELECT c.*, m.member_role, m.section_name
        FROM members m JOIN classes c ON c.id = m.class_id
        WHERE m.learner_id = ? AND m.member_role <> 'REMOVED' ORDER BY c.id DESC""",
        learner);
  }

  private static Membership membership(ResultSet row) throws SQLException {
    Member.Seat seat = Member.Seat.valueOf(row.getString("member_role"));
    String section = seat == Member.Seat.ASSISTANT ? row.getString("section_name") : "";
    return new Membership(classroom(row).narrowedTo(section), seat);
  }

  /** Empty both if there is no such class and if the learner is not in it. */
  public Optional<Membership> find(long classId, long learner) {
    return of(learner).stream().filter(found -> found.room().id() == classId).findFirst();
  }

  /** Case, spaces and dashes do not matter. */
  public Optional<Classroom> byCode(String typed) {
    String code = typed.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "");
    if (code.length() != CODE_LENGTH) {
      return Optional.empty();
    }
    return sql.find(Classes::classroom, "SELECT * FROM classes WHERE join_code = ?", code);
  }

  /**
   * Whether the learner is in a class, and the instructor teaches every one that they are in or
   * assist in.
   */
  public boolean teachesEveryClassOf(long instructor, long learner) {
    List<Long> joined = withSeat(sql, learner, Member.Seat.LEARNER);
    List<Long> taught = taughtBy(sql, instructor);
    return !joined.isEmpty()
        && taught.containsAll(joined)
        && taught.containsAll(taughtBy(sql, learner))
        && taught.containsAll(withSeat(sql, learner, Member.Seat.ASSISTANT));
  }

  /** Whether an instructor's seat counts: the site or the class's own LMS must give the role. */
  public boolean mayTeach(long classId, Account account) {
    return account.instructor()
        || sql.exists(
            "SELECT subject FROM lti_members WHERE class_id = ? AND learner_id = ? AND lms_role = 'INSTRUCTOR'",
            classId,
            account.id());
  }

  public boolean hasLms(long classId) {
    return sql.exists("SELECT title FROM lti_contexts WHERE class_id = ?", classId);
  }

  static List<Long> taughtBy(StoreSql sql, long instructor) {
    return withSeat(sql, instructor, Member.Seat.INSTRUCTOR);
  }

  private static List<Long> withSeat(StoreSql sql, long learner, Member.Seat seat) {
    return sql.list(
        Long.class,
        "SELECT class_id FROM members WHERE learner_id = ? AND member_role = ? ORDER BY class_id",
        learner,
        seat.name());
  }

  public void update(long classId, String name, ZoneId zone) {
    sql.update(
        "UPDATE classes SET name = ?, time_zone = ? WHERE id = ?", name, zone.getId(), classId);
  }

  /** Opens joining, with a code that replaces any earlier one. */
  public void renewCode(long classId) {
    sql.update("UPDATE classes SET join_code = ? WHERE id = ?", newCode(), classId);
  }

  public void closeJoining(long classId) {
    sql.update("UPDATE classes SET join_code = NULL WHERE id = ?", classId);
  }

  /** Learners keep their accounts and answers. What the class kept of deleted ones goes. */
  public void delete(long classId) {
    sql.useCascade(
        () -> {
          ClassRecords.deleteOf(sql, classId);
          sql.update("DELETE FROM classes WHERE id = ?", classId);
        });
  }

  /**
   * Runs work that reads the class and then changes it, as one transaction that no other change
   * comes between. On Derby it runs alone, or it could deadlock with a learner's answer.
   */
  public <T> T inTurn(long classId, Supplier<T> work) {
    return sql.inCascade(
        () -> {
          lock(sql, classId);
          return work.get();
        });
  }

  static Classroom get(StoreSql sql, long classId) {
    return sql.find(Classes::classroom, "SELECT * FROM classes WHERE id = ?", classId)
        .orElseThrow();
  }

  /** Locks the class's row to the end of the transaction, so that changes run one at a time. */
  static void lock(StoreSql sql, long classId) {
    sql.update("UPDATE classes SET name = name WHERE id = ?", classId);
  }

  private String newCode() {
    StringBuilder code = new StringBuilder();
    RANDOM
        .ints(CODE_LENGTH, 0, CODE_LETTERS.length())
        .forEach(index -> code.append(CODE_LETTERS.charAt(index)));
    return code.toString();
  }

  public static Classroom classroom(ResultSet row) throws SQLException {
    return new Classroom(
        row.getLong("id"),
        row.getString("name"),
        ZoneId.of(row.getString("time_zone")),
        row.getString("join_code"),
        "");
  }
}
