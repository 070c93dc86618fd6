package org.lectern.web.store.lti;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.lectern.web.store.classes.ClassRecords;
import org.lectern.web.store.classes.Classes;
import org.lectern.web.store.classes.Member;
import org.lectern.web.store.classes.Members;
import org.lectern.web.store.database.StoreSql;
import org.lectern.web.store.people.Account;
import org.lectern.web.store.people.Accounts;
import org.lectern.web.store.people.Learners;

/**
 * Keeps a class's members in step with its course in the LMS. A person is found by their subject,
 * and never by their address. One who has not come yet is one of the {@link ClassRecords}.
 */
public record LmsMembers(StoreSql sql) {
  /** A member, and who they are in the LMS. */
  public record Known(long learner, String subject, LmsRole role) {}

  public List<Known> of(long classId) {
    return sql.list(LmsMembers::known, "SELECT * FROM lti_members WHERE class_id = ?", classId);
  }

  /**
   * Seats someone who has just come from the LMS. They get the work that the class kept of them.
   */
  public void arrive(long classId, LmsPerson person, long account) {
    find(classId, person.subject())
        .filter(known -> known.learner() != account)
        .ifPresent(record -> new ClassRecords(sql).give(record.learner(), account));
    if (!isCurrent(classId, person, account)) {
      new Classes(sql).inTurn(classId, () -> place(classId, person, account));
    }
    sql.update(
        "UPDATE lti_members SET launched_at = ? WHERE class_id = ? AND learner_id = ?",
        sql.now(),
        classId,
        account);
  }

  /**
   * Takes the LMS's whole roster. Staff get their seat only when they come. A learner whose address
   * the class already has is also left until then, as the two may or may not be one person.
   */
  public void follow(long classId, List<LmsPerson> roster) {
    Map<String, LmsPerson> people = new LinkedHashMap<>();
    roster.forEach(person -> people.putIfAbsent(person.subject(), person));
    // An administrator or a test student comes by a link, but is on no roster.
    List<String> lately =
        sql.list(
            String.class,
            "SELECT subject FROM lti_members WHERE class_id = ? AND launched_at > ?",
            classId,
            sql.now() - Duration.ofDays(1).toMillis());
    for (Known known : of(classId)) {
      if (!people.containsKey(known.subject()) && lately.contains(known.subject())) {
        continue;
      }
      LmsPerson person =
          Objects.requireNonNullElseGet(
              people.remove(known.subject()),
              () -> new LmsPerson(known.subject(), "", "", LmsRole.NONE));
      if (!isCurrent(classId, person, known.learner())) {
        // One at a time, since on Derby each blocks all other requests.
        new Classes(sql).inTurn(classId, () -> update(classId, person));
      }
    }
    Set<String> addresses =
        new Members(sql).of(classId).stream().map(Member::address).collect(Collectors.toSet());
    for (LmsPerson person : people.values()) {
      if (person.role() == LmsRole.LEARNER
          && (person.email().isEmpty() || !addresses.contains(person.email()))) {
        new Classes(sql).inTurn(classId, () -> expect(classId, person));
      }
    }
  }

  private boolean update(long classId, LmsPerson person) {
    return find(classId, person.subject())
        .map(known -> place(classId, person, known.learner()))
        .orElse(false);
  }

  private boolean expect(long classId, LmsPerson person) {
    return find(classId, person.subject()).isEmpty()
        && place(classId, person, new Learners(sql).add());
  }

  /** Whether nothing would change, so that most launches need no lock. */
  private boolean isCurrent(long classId, LmsPerson person, long learner) {
    Known wanted = new Known(learner, person.subject(), person.role());
    Optional<Member> member = new Members(sql).find(classId, learner);
    return find(classId, person.subject()).filter(wanted::equals).isPresent()
        && (person.role() == LmsRole.NONE
            || member
                .filter(found -> found.seat().name().equals(person.role().name()))
                .filter(
                    found ->
                        found.seat() != Member.Seat.LEARNER
                            || person.name().isEmpty()
                            || found.name().equals(person.name()))
                .isPresent());
  }

  private boolean place(long classId, LmsPerson person, long learner) {
    Optional<Known> before = find(classId, person.subject());
    sql.update(
        "DELETE FROM lti_members WHERE class_id = ? AND (subject = ? OR learner_id = ?)",
        classId,
        person.subject(),
        learner);
    sql.update(
        "INSERT INTO lti_members (class_id, learner_id, subject, lms_role) VALUES (?, ?, ?, ?)",
        classId,
        learner,
        person.subject(),
        person.role().name());
    Optional<Account> account = new Accounts(sql).find(learner);
    // The LMS takes away only what it gave. A site's instructor keeps their class.
    if (before
        .filter(known -> known.role() != person.role() && known.role() != LmsRole.NONE)
        .isPresent()) {
      unseat(classId, learner, account.filter(Account::instructor).isPresent());
    }
    Members members = new Members(sql);
    if (person.role() == LmsRole.LEARNER) {
      members.join(classId, learner);
      describe(classId, person, learner);
    } else if (account.isPresent() && person.role() == LmsRole.INSTRUCTOR) {
      members.addInstructor(classId, learner);
    } else if (account.isPresent()
        && person.role() == LmsRole.ASSISTANT
        && members.find(classId, learner).filter(own -> own.seat().staff()).isEmpty()) {
      members.addAssistant(classId, learner, "");
    }
    return true;
  }

  /** The row stays, so that the class keeps any work that they did as a learner. */
  private void unseat(long classId, long learner, boolean siteInstructor) {
    sql.update(
        "UPDATE members SET member_role = 'REMOVED' WHERE class_id = ? AND learner_id = ?"
            + (siteInstructor ? " AND member_role <> 'INSTRUCTOR'" : ""),
        classId,
        learner);
  }

  /** The class shows the LMS's name and address, unless its roster has that address already. */
  private void describe(long classId, LmsPerson person, long learner) {
    String own = " WHERE class_id = ? AND learner_id = ? AND member_role = 'LEARNER'";
    sql.update(
        "UPDATE members SET roster_name = ?"
            + own
            + (person.name().isEmpty() ? " AND roster_name = ''" : ""),
        person.label(),
        classId,
        learner);
    if (!person.email().isEmpty()
        && !sql.exists(
            "SELECT learner_id FROM members WHERE class_id = ? AND roster_email = ?",
            classId,
            person.email())) {
      sql.update("UPDATE members SET roster_email = ?" + own, person.email(), classId, learner);
    }
  }

  private Optional<Known> find(long classId, String subject) {
    return sql.find(
        LmsMembers::known,
        "SELECT * FROM lti_members WHERE class_id = ? AND subject = ?",
        classId,
        subject);
  }

  private static Known known(ResultSet row) throws SQLException {
    return new Known(
        row.getLong("learner_id"),
        row.getString("subject"),
        LmsRole.valueOf(row.getString("lms_role")));
  }
}
