package org.lectern.grader.kind.sql.clue;

import org.lectern.grader.kind.sql.data.TableShape;

/**
 * One mention of a table in a statement. A table that is joined to itself has two.
 *
 * @param number its place among the statement's uses
 */
public record TableUse(int number, TableShape table) {}
