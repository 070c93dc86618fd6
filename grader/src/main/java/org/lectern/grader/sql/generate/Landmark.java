package org.lectern.grader.sql.generate;

import org.lectern.grader.sql.data.ColumnShape;

/** A value at or beside which a condition on a column flips. */
record Landmark(ColumnShape column, String text) {}
