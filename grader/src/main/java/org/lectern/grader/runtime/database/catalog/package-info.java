/**
 * Describes databases, tables, views, stored programs and users as immutable records. {@link
 * Catalog} holds them.
 */
package org.lectern.grader.runtime.database.catalog;
