/**
 * {@link ShowStatements} answers SHOW and DESCRIBE from the catalog, with MariaDB's headings.
 * {@link TableText} writes a table's CREATE TABLE.
 */
package org.lectern.grader.runtime.database.mysql.show;
