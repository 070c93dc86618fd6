/** Runs SQL on Apache Derby, inside a worker. */
package org.lectern.grader.runtime.database.derby;
