package org.lectern.grader.kind.sql.generate;

import org.lectern.grader.kind.sql.data.ColumnShape;

/** A value at or beside which a condition on a column flips. */
record BoundaryValue(ColumnShape column, String text) {}
