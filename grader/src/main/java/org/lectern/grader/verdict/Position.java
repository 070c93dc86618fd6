package org.lectern.grader.verdict;

/** A place in what the learner typed. Lines and columns count from 1. */
public record Position(int line, int column) {}
