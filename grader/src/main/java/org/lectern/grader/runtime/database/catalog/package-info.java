/**
 * Describes databases, tables, views and users as immutable records. {@link Catalog} holds them.
 */
package org.lectern.grader.runtime.database.catalog;
