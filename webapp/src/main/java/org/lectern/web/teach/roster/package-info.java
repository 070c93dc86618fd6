/**
 * Reads a class list that a spreadsheet or a learning platform saved as CSV. The result has the
 * learners, the rows that were left out, and the rows to fix. Nothing here changes the store.
 */
package org.lectern.web.teach.roster;
