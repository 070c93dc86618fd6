package org.lectern.grader.kind.sql.program;

/** A trial, and what the solution does in it. */
record SolvedTrial(ProgramTrial trial, TrialOutcome expected) {}
