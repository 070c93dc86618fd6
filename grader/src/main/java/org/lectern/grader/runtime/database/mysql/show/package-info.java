/**
 * Runs SHOW and DESCRIBE. {@link ShowStatements} answers them from the catalog, with MariaDB's
 * headings, and {@link TableText} writes a table's CREATE TABLE.
 */
package org.lectern.grader.runtime.database.mysql.show;
