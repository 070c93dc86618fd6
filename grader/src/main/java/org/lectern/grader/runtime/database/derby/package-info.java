/**
 * Stores, joins and groups rows in Apache Derby. {@link EmbeddedDerby} is the process's one
 * in-memory database. {@link KeyMatcher} joins and groups rows by their keys, which Derby reads
 * through {@link KeyTable}; {@link RowStore} keeps rows and indexes. Every statement is a constant
 * of this package, so no name or value that a learner typed is ever part of one.
 */
package org.lectern.grader.runtime.database.derby;
