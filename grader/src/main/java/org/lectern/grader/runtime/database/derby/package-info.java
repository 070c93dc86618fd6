/**
 * Everything that touches Derby. {@link EmbeddedDerby} is the process's one in-memory database.
 * {@link KeyMatcher} has it join and group rows by their keys, which it reads through the table
 * functions of {@link KeyTable}; {@link RowStore} keeps rows and indexes in its tables. Every
 * statement is a constant of this package, so no name or value that a learner typed is ever part of
 * one.
 */
package org.lectern.grader.runtime.database.derby;
