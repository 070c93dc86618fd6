/** Judges procedures and functions by generated calls, and triggers by generated writes. */
package org.lectern.grader.kind.sql.program;
