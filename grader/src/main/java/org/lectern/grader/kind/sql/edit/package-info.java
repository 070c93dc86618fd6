/**
 * Edits a script's text. {@link SqlEdits} lists those that a node allows. Applied to a solution
 * they make {@link SqlMutants}; applied to an answer they are repairs, and one that fixes the
 * answer shows the mistake.
 */
package org.lectern.grader.kind.sql.edit;
