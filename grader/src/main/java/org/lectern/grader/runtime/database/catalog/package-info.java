/**
 * What is defined, as immutable records with MySQL's own types. {@link Catalog} holds the
 * databases, their tables and views, and the users.
 */
package org.lectern.grader.runtime.database.catalog;
