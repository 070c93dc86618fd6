/**
 * Runs MATCH ... AGAINST. {@link FullText} splits rows into words, parses the search into a {@link
 * SearchTerm}, and ranks each row as InnoDB or MyISAM does.
 */
package org.lectern.grader.runtime.database.mysql.fulltext;
