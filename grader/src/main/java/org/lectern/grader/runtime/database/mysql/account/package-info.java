/**
 * Runs CREATE USER, GRANT, REVOKE and SHOW GRANTS. {@link AccountStatements} records privileges in
 * the catalog, but nothing enforces them.
 */
package org.lectern.grader.runtime.database.mysql.account;
