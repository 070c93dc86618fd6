package org.lectern.grader.kind;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Collects the mutants of one solution, and numbers those whose names would be the same. */
public final class MutantList {
  private final String solution;
  private final Map<String, Integer> uses = new HashMap<>();
  private final List<Judge.Mutant> mutants = new ArrayList<>();

  public MutantList(String solution) {
    this.solution = solution;
  }

  /** Adds the solution with the text from {@code start} to {@code end} replaced. */
  public void add(long line, String description, int start, int end, String replacement) {
    String change = "line " + line + ": " + description;
    int use = uses.merge(change, 1, Integer::sum);
    String code = solution.substring(0, start) + replacement + solution.substring(end);
    mutants.add(new Judge.Mutant(use == 1 ? change : change + " (" + use + ")", code));
  }

  public List<Judge.Mutant> all() {
    return List.copyOf(mutants);
  }
}
