package org.lectern.grader.sql.search;

import org.lectern.grader.sql.data.Dataset;
import org.lectern.grader.sql.run.Outcome;

/** A dataset, and what the solution does on it. */
public record Trial(Dataset data, Outcome expected) {}
