package org.lectern.web.store.classes;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lectern.web.store.database.StoreSql;
import org.lectern.web.store.people.Learners;

/**
 * Members without an account: a roster's rows, and the work of deleted accounts. A record is given
 * to an account by its link or by an instructor, and never because their addresses are the same.
 */
public record ClassRecords(StoreSql sql) {
  private static final String WITHOUT_ACCOUNT =
      "NOT EXISTS (SELECT 1 FROM accounts a WHERE a.learner_id = m.learner_id)";

  /** A record, and the class that has it. */
  public record Held(Classroom room, Member member) {}

  /** The record with this id, if this instructor may give it to an account. */
  public Optional<Held> find(long instructor, long record) {
    return held(record).stream()
        .filter(held -> Classes.taughtBy(sql, instructor).contains(held.room().id()))
        .findFirst();
  }

  /** The learners on an instructor's rosters who have not used their link yet. */
  public List<Member> expected(long instructor) {
    Members members = new Members(sql);
    return Classes.taughtBy(sql, instructor).stream()
        .flatMap(classId -> members.of(classId, Member.Seat.LEARNER).stream())
        .filter(member -> member.presence() == Member.Presence.EXPECTED)
        .toList();
  }

  /** Whether the class keeps the work of a deleted account that had this address. */
  public boolean keepsWorkOf(long classId, String email) {
    return sql.exists(
        """
        SELECT learner_id FROM members WHERE class_id = ? AND deleted_email <> ''
          AND (deleted_email = ? OR roster_email = ?)""",
        classId,
        email,
        email);
  }

  /** Gives each chosen learner the roster's row that has their address. */
  public void confirm(long classId, Predicate<Member> chosen) {
    for (Match match : Match.among(new Members(sql).of(classId, Member.Seat.LEARNER))) {
      if (chosen.test(match.joined())) {
        // One at a time, since on Derby each blocks all other requests.
        give(match.listed().id(), match.joined().id());
      }
    }
  }

  /** Someone who joined by the code, and the roster's row that may be theirs. */
  public record Match(Member joined, Member listed) {
    public static List<Match> among(List<Member> members) {
      List<Member> learners =
          members.stream().filter(member -> member.seat() == Member.Seat.LEARNER).toList();
      Map<String, Member> expected =
          learners.stream()
              .filter(member -> member.presence() == Member.Presence.EXPECTED)
              .collect(
                  Collectors.toMap(
                      Member::address, member -> member, (first, alsoWithoutAddress) -> first));
      return learners.stream()
          .filter(member -> member.listing() == Member.Listing.UNCONFIRMED)
          .filter(member -> member.presence() == Member.Presence.JOINED)
          .flatMap(
              member ->
                  Stream.ofNullable(expected.get(member.address()))
                      .map(listed -> new Match(member, listed)))
          .toList();
    }
  }

  /**
   * Gives a record, with its work, to an account. False, and nothing is done, if the record is gone
   * or the account is someone else in that class.
   */
  public boolean give(long record, long account) {
    return sql.inCascade(() -> handOver(record, account));
  }

  private boolean handOver(long record, long account) {
    Learners.lock(sql, record);
    Learners.lock(sql, account);
    List<Held> places = held(record);
    places.forEach(place -> Classes.lock(sql, place.room().id()));
    if (places.isEmpty() || places.stream().anyMatch(place -> clashes(place, account))) {
      return false;
    }
    Members members = new Members(sql);
    for (Held place : places) {
      members.seat(place.room().id(), account, Member.Seat.LEARNER);
      Member member = place.member();
      RosterEntry entry =
          RosterEntry.of(member).over(members.find(place.room().id(), account).orElseThrow());
      members.describe(place.room().id(), account, entry.section(), entry.studentId());
      if (member.listing() == Member.Listing.ON_ROSTER) {
        Rosters.list(sql, place.room().id(), account, entry);
      }
    }
    KeptWork.handOver(sql, record, account);
    sql.update("DELETE FROM learners WHERE id = ?", record);
    return true;
  }

  private boolean clashes(Held place, long account) {
    return new Members(sql)
        .find(place.room().id(), account)
        .filter(
            own ->
                own.seat().staff()
                    || (own.listing() == Member.Listing.ON_ROSTER
                        && place.member().listing() == Member.Listing.ON_ROSTER))
        .isPresent();
  }

  /** One class has it, unless the first release made it for several of one instructor's. */
  private List<Held> held(long record) {
    return sql.stream(
            Classes::classroom,
            "SELECT c.* FROM members m JOIN classes c ON c.id = m.class_id WHERE learner_id = ?"
                + " AND (member_role = 'LEARNER' OR deleted_email <> '') AND "
                + WITHOUT_ACCOUNT
                + " ORDER BY class_id",
            record)
        .flatMap(
            room ->
                new Members(sql).find(room.id(), record).map(one -> new Held(room, one)).stream())
        .toList();
  }

  /** Deletes the records that only this class has. */
  static void deleteOf(StoreSql sql, long classId) {
    sql.list(
            Long.class,
            "SELECT learner_id FROM members m WHERE class_id = ? AND "
                + WITHOUT_ACCOUNT
                + " AND (SELECT COUNT(*) FROM members o WHERE o.learner_id = m.learner_id) = 1",
            classId)
        .forEach(record -> sql.update("DELETE FROM learners WHERE id = ?", record));
  }
}
