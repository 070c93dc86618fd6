package org.lectern.grader.kind.sql.program;

import java.util.ArrayList;
import java.util.List;
import org.lectern.grader.kind.sql.data.Dataset;

/** Some rows, and the calls or writes that are then made in one session. */
record ProgramTrial(Dataset data, List<TrialStep> steps) {
  TrialStep last() {
    return steps.get(steps.size() - 1);
  }

  List<String> statements() {
    return steps.stream().flatMap(step -> step.statements().stream()).toList();
  }

  ProgramTrial on(Dataset other) {
    return new ProgramTrial(other, steps);
  }

  /** The trial with one step left out, or with one step made simpler. */
  List<ProgramTrial> simpler() {
    List<ProgramTrial> trials = new ArrayList<>();
    for (int i = steps.size() - 1; i >= 0 && steps.size() > 1; i--) {
      List<TrialStep> fewer = new ArrayList<>(steps);
      fewer.remove(i);
      trials.add(new ProgramTrial(data, fewer));
    }
    for (int i = 0; i < steps.size(); i++) {
      for (TrialStep step : steps.get(i).simpler()) {
        List<TrialStep> changed = new ArrayList<>(steps);
        changed.set(i, step);
        trials.add(new ProgramTrial(data, changed));
      }
    }
    return trials;
  }
}
