/**
 * Reads Derby's SQL into the shared syntax tree, with JSqlParser. The tree only guides grading:
 * Derby runs the text itself.
 */
package org.lectern.grader.runtime.database.derby.tree;
