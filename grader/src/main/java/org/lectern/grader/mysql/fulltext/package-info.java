/**
 * Internal. MATCH ... AGAINST. {@link FullText} splits rows into {@link Words}, reads the search
 * into a {@link Term}, and ranks each row as InnoDB or MyISAM does.
 */
package org.lectern.grader.mysql.fulltext;
