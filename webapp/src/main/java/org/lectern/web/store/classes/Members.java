package org.lectern.web.store.classes;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.text.CollationKey;
import java.text.Collator;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lectern.web.store.database.StoreSql;

/** Who is in each class. */
public record Members(StoreSql sql) {
  private static final String SELECT =
      """
      SELECT m.*, a.name, a.email
      FROM members m LEFT JOIN accounts a ON a.learner_id = m.learner_id WHERE m.class_id = ?""";

  /** Everyone in the class, and those who were removed, by name. */
  public List<Member> of(long classId) {
    return byName(all(classId));
  }

  public List<Member> of(long classId, Member.Seat seat) {
    return byName(select(classId, " AND m.member_role = ?", seat.name()));
  }

  /** The learners whom the visitor of this class may see, by name. */
  public List<Member> learners(Classroom room) {
    return of(room.id(), Member.Seat.LEARNER).stream().filter(room::includes).toList();
  }

  public String instructorNames(long classId) {
    return String.join(
        ", ", of(classId, Member.Seat.INSTRUCTOR).stream().map(Member::name).toList());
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
    return select(classId, " AND m.learner_id = ?", learner).stream().findFirst();
  }

  /** Makes someone a learner. An instructor or assistant of the class stays one. */
  public void join(long classId, long learner) {
    sql.useTransaction(() -> seat(classId, learner, Member.Seat.LEARNER));
  }

  public void addInstructor(long classId, long instructor) {
    sql.useTransaction(() -> seat(classId, instructor, Member.Seat.INSTRUCTOR));
  }

  /**
   * Makes someone an assistant, or changes their section. A learner leaves the gradebook and the
   * roster. False for an instructor of the class, who stays one.
   */
  public boolean addAssistant(long classId, long assistant, String section) {
    return sql.inTransaction(
        () -> {
          seat(classId, assistant, Member.Seat.ASSISTANT);
          return sql.update(
                  """
                  UPDATE members SET section_name = ?, roster_name = '', roster_email = ''
                  WHERE class_id = ? AND learner_id = ? AND member_role = 'ASSISTANT'""",
                  section,
                  classId,
                  assistant)
              == 1;
        });
  }

  /** Sets a learner's section and student id. Either may be empty. */
  public void describe(long classId, long learner, String section, String studentId) {
    sql.update(
        """
        UPDATE members SET section_name = ?, student_id = ?
        WHERE class_id = ? AND learner_id = ? AND member_role = 'LEARNER'""",
        section,
        studentId,
        classId,
        learner);
  }

  void seat(long classId, long learner, Member.Seat seat) {
    Classes.lock(sql, classId);
    Optional<Member> known = find(classId, learner);
    if (known.isEmpty()) {
      insert(sql, classId, learner, seat);
    } else if (seat.staff() || !known.get().seat().staff()) {
      sql.update(
          """
          UPDATE members SET member_role = ?
          WHERE class_id = ? AND learner_id = ? AND member_role <> 'INSTRUCTOR'""",
          seat.name(),
          classId,
          learner);
    }
  }

  /**
   * Takes someone out, unless they are the last instructor. Their answers, extensions and marks
   * stay, and count again if they come back.
   */
  public boolean remove(long classId, long learner) {
    return sql.inTransaction(
        () -> {
          Classes.lock(sql, classId);
          if (all(classId).stream()
              .noneMatch(
                  other -> other.seat() == Member.Seat.INSTRUCTOR && other.id() != learner)) {
            return false;
          }
          sql.update("DELETE FROM links WHERE learner_id = ? AND purpose = 'ROSTER'", learner);
          String where = " WHERE class_id = ? AND learner_id = ? AND member_role = ?";
          return sql.update("DELETE FROM members" + where, classId, learner, "INSTRUCTOR")
                  + sql.update("DELETE FROM members" + where, classId, learner, "ASSISTANT")
                  + sql.update(
                      "UPDATE members SET member_role = 'REMOVED'" + where,
                      classId,
                      learner,
                      "LEARNER")
              == 1;
        });
  }

  static void insert(StoreSql sql, long classId, long learner, Member.Seat seat) {
    sql.update(
        """
        INSERT INTO members (class_id, learner_id, member_role, roster_name)
        VALUES (?, ?, ?, '')""",
        classId,
        learner,
        seat.name());
  }

  List<Member> all(long classId) {
    return select(classId, "");
  }

  private List<Member> select(long classId, String condition, Object... values) {
    Set<String> roster =
        Set.copyOf(
            sql.list(
                String.class,
                """
                SELECT roster_email FROM members
                WHERE class_id = ? AND member_role = 'LEARNER' AND roster_email <> ''""",
                classId));
    return sql.list(
        row -> member(row, roster),
        SELECT + condition,
        Stream.concat(Stream.of(classId), Stream.of(values)).toArray());
  }

  private static Member member(ResultSet row, Set<String> roster) throws SQLException {
    Member.Seat seat = Member.Seat.valueOf(row.getString("member_role"));
    String name = row.getString("roster_name");
    String listed = row.getString("roster_email");
    String deleted = row.getString("deleted_email");
    String own = row.getString("email");
    String address = listed.isEmpty() ? Objects.requireNonNullElse(own, deleted) : listed;
    Member.Presence absence =
        deleted.isEmpty() ? Member.Presence.EXPECTED : Member.Presence.DELETED;
    Member.Listing offRoster =
        seat == Member.Seat.LEARNER && roster.contains(address)
            ? Member.Listing.UNCONFIRMED
            : Member.Listing.UNLISTED;
    return new Member(
        row.getLong("learner_id"),
        seat,
        name.isEmpty() ? row.getString("name") : name,
        address,
        own == null ? absence : Member.Presence.JOINED,
        listed.isEmpty() ? offRoster : Member.Listing.ON_ROSTER,
        row.getString("section_name"),
        row.getString("student_id"),
        row.getString("roster_username"));
  }
}
