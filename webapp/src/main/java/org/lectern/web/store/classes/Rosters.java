package org.lectern.web.store.classes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lectern.web.store.database.StoreSql;
import org.lectern.web.store.people.Learners;

/**
 * Imports rosters. Addresses are not verified, so a row never touches the account that has its
 * address: it becomes one of the class's {@link ClassRecords}.
 */
public record Rosters(StoreSql sql) {

  /** What importing a row does. */
  public enum Effect {
    ADD,
    /** They are added, and someone has joined by the code with their address. */
    ADD_TO_CONFIRM,
    /** They are here already, and get the roster's name, section and student id. */
    UPDATE,
    NONE
  }

  /** A row, and the member whom an earlier import made of it. */
  private record Step(RosterEntry person, Effect effect, @Nullable Member listed) {}

  /** What {@link #enrol} would do with each row. */
  public List<Effect> preview(long classId, List<RosterEntry> roster) {
    return plan(classId, roster).stream().map(Step::effect).toList();
  }

  /** Imports all of a roster or, if this throws, none of it. Nobody is removed. */
  public void enrol(long classId, List<RosterEntry> roster) {
    sql.useTransaction(
        () -> {
          Classes.lock(sql, classId);
          plan(classId, roster).stream()
              .filter(step -> step.effect() != Effect.NONE)
              .forEach(step -> take(classId, step));
        });
  }

  /** Undoes a wrong match. The account keeps its work, and the roster's row is free again. */
  public void unmatch(long classId, long learner) {
    sql.useTransaction(
        () -> {
          Classes.lock(sql, classId);
          new Members(sql)
              .find(classId, learner)
              .filter(member -> member.seat() == Member.Seat.LEARNER)
              .filter(member -> member.listing() == Member.Listing.ON_ROSTER)
              .filter(member -> member.presence() == Member.Presence.JOINED)
              .ifPresent(
                  member -> {
                    list(sql, classId, learner, new RosterEntry("", ""));
                    add(classId, RosterEntry.of(member));
                  });
        });
  }

  private void take(long classId, Step step) {
    if (step.listed() == null) {
      add(classId, step.person());
    } else {
      list(sql, classId, step.listed().id(), step.person().over(step.listed()));
    }
  }

  private void add(long classId, RosterEntry person) {
    long record = new Learners(sql).add();
    Members.insert(sql, classId, record, Member.Seat.LEARNER);
    list(sql, classId, record, person);
  }

  /** Makes a member the learner of this row of the roster. */
  static void list(StoreSql sql, long classId, long learner, RosterEntry person) {
    sql.update(
        """
        UPDATE members SET member_role = 'LEARNER', roster_name = ?, roster_email = ?,
          section_name = ?, student_id = ?, roster_username = ?
        WHERE class_id = ? AND learner_id = ?""",
        person.name(),
        person.email(),
        person.section(),
        person.studentId(),
        person.username(),
        classId,
        learner);
  }

  private List<Step> plan(long classId, List<RosterEntry> roster) {
    Map<String, Member> listed = new HashMap<>();
    Map<String, Member.Seat> joined = new HashMap<>();
    for (Member member : new Members(sql).all(classId)) {
      if (member.listing() == Member.Listing.ON_ROSTER) {
        listed.put(member.address(), member);
      }
      if (member.presence() == Member.Presence.JOINED) {
        joined.put(member.address(), member.seat());
      }
    }
    return roster.stream()
        .map(
            person -> {
              Member member = listed.get(person.email());
              return new Step(person, effect(person, member, joined.get(person.email())), member);
            })
        .toList();
  }

  private static Effect effect(
      RosterEntry person, @Nullable Member listed, Member.@Nullable Seat joined) {
    if (joined != null && joined.staff()) {
      return Effect.NONE;
    }
    if (listed == null) {
      return joined == Member.Seat.LEARNER ? Effect.ADD_TO_CONFIRM : Effect.ADD;
    }
    if (listed.seat() == Member.Seat.REMOVED) {
      return Effect.ADD;
    }
    return person.over(listed).equals(RosterEntry.of(listed)) ? Effect.NONE : Effect.UPDATE;
  }
}
