/**
 * Internal. Judges what scripts define. {@link Definitions} looks for a {@link Flaw}: first in what
 * exists ({@link Outline}), then in which rows each table lets in ({@link Probes}), and last in
 * what no row can show ({@link Details}, {@link Accounts}).
 */
package org.lectern.grader.sql.definition;
