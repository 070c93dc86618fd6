package org.lectern.grader.kind.sql.definition;

/**
 * Statements that try out one rule of a table.
 *
 * @param subject what the last of them attempts, such as "a row in which stars is 0"
 * @param advice what to look at if the tables disagree on it
 */
record Probe(String sql, String subject, String advice) {}
