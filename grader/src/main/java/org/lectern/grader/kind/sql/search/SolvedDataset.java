package org.lectern.grader.kind.sql.search;

import org.lectern.grader.kind.sql.data.Dataset;
import org.lectern.grader.kind.sql.run.SqlOutcome;

/** A dataset, and what the solution does on it. */
public record SolvedDataset(Dataset data, SqlOutcome expected) {}
