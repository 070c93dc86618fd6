/**
 * Runs MySQL's SQL, and knows nothing of grading. {@link MySqlEngine} is the entry point. A
 * statement is parsed to a tree (parse). A query is then compiled to steps (query, plan), and any
 * other statement is run directly (execute). Rows are kept in storage.
 */
package org.lectern.grader.runtime.database.mysql;
