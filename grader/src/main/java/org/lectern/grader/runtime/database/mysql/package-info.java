/**
 * MySQL on Derby; it knows nothing of grading. {@link MySqlSession} is the way in. A statement goes
 * from text to a tree (parse, syntax), is resolved against the catalog and lowered to steps (query,
 * plan) or carried out (execute), and keeps its rows in storage. Only the derby package talks to
 * Derby.
 */
package org.lectern.grader.runtime.database.mysql;
