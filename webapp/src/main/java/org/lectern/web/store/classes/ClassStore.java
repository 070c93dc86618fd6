package org.lectern.web.store.classes;

import org.lectern.web.store.database.StoreSql;
import org.lectern.web.store.people.SentForms;

/** The parts of the store that serve classes. None keeps anything in memory. */
public record ClassStore(
    Classes classes,
    Members members,
    Rosters rosters,
    ClassRecords records,
    Assignments assignments,
    Gradebooks gradebooks,
    HandMarks handMarks,
    SecondLooks secondLooks,
    Regrades regrades,
    AssignmentRules rules,
    SentForms sentForms) {

  public GradeLog gradeLog() {
    return new GradeLog(classes.sql());
  }

  public ClassCopies copies() {
    return new ClassCopies(classes.sql());
  }

  public static ClassStore in(StoreSql sql) {
    return new ClassStore(
        new Classes(sql),
        new Members(sql),
        new Rosters(sql),
        new ClassRecords(sql),
        new Assignments(sql),
        new Gradebooks(sql),
        new HandMarks(sql),
        new SecondLooks(sql),
        new Regrades(sql),
        new AssignmentRules(sql),
        new SentForms(sql));
  }

  public Exams exams() {
    return rules.exams();
  }

  public Sittings sittings() {
    return new Sittings(rules.sql());
  }

  public ExamDrafts drafts() {
    return new ExamDrafts(rules.sql());
  }
}
