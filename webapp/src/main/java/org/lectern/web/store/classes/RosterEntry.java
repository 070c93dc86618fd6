package org.lectern.web.store.classes;

/** A learner on a roster: a name with the given name first, and an address in lower case. */
public record RosterEntry(String name, String email) {}
