package org.lectern.web.store.classes;

import org.lectern.web.store.SentForms;
import org.lectern.web.store.Store;

/** The parts of the store that serve classes. None keeps anything in memory. */
public record Teaching(
    Classes classes,
    Members members,
    Rosters rosters,
    ClassRecords records,
    Assignments assignments,
    Gradebooks gradebooks,
    Regrades regrades,
    Rules rules,
    SentForms sentForms) {

  public static Teaching in(Store store) {
    return new Teaching(
        new Classes(store),
        new Members(store),
        new Rosters(store),
        new ClassRecords(store),
        new Assignments(store),
        new Gradebooks(store),
        new Regrades(store),
        new Rules(store),
        new SentForms(store));
  }
}
