package org.lectern.web.store.classes;

import org.lectern.web.store.SentForms;
import org.lectern.web.store.Store;

/** The parts of the store that serve classes. None keeps anything in memory. */
public record ClassStore(
    Classes classes,
    Members members,
    Rosters rosters,
    ClassRecords records,
    Assignments assignments,
    Gradebooks gradebooks,
    Regrades regrades,
    AssignmentRules rules,
    SentForms sentForms) {

  public static ClassStore in(Store store) {
    return new ClassStore(
        new Classes(store),
        new Members(store),
        new Rosters(store),
        new ClassRecords(store),
        new Assignments(store),
        new Gradebooks(store),
        new Regrades(store),
        new AssignmentRules(store),
        new SentForms(store));
  }
}
