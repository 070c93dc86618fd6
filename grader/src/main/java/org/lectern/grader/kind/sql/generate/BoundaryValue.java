package org.lectern.grader.kind.sql.generate;

import org.lectern.grader.kind.sql.data.ColumnShape;

/** A value at or next to the point where a condition on a column changes its result. */
record BoundaryValue(ColumnShape column, String text) {}
