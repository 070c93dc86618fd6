/**
 * A class list as a spreadsheet or a learning platform saves it, read into a {@link
 * org.lectern.grader.roster.Roster}: the learners, the rows left out, and the rows to mend.
 */
package org.lectern.grader.roster;
