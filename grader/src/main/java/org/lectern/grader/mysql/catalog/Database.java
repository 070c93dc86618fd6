package org.lectern.grader.mysql.catalog;

import org.lectern.grader.mysql.value.Collation;

/** A database, with its name in lower case and the collation that its new tables get. */
public record Database(String name, Collation collation) {}
