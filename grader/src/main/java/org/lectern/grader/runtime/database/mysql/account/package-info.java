/**
 * {@link AccountStatements} records CREATE USER, GRANT and REVOKE in the catalog, and answers SHOW
 * GRANTS. Nothing is enforced.
 */
package org.lectern.grader.runtime.database.mysql.account;
