/**
 * Internal. Looks for data on which an answer and the {@link Solution} differ. The {@link Suite}
 * keeps generated datasets with the solution's outcomes; a {@link Search} runs one answer on them,
 * and shrinks what it finds to a {@link Finding}.
 */
package org.lectern.grader.sql.search;
