package org.lectern.grader.kind.java;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.kind.java.compare.ComparisonOptions;
import org.lectern.grader.kind.java.compare.StandardInputs;
import org.lectern.grader.text.Spelling;

/** The front matter of a Java exercise, checked. */
record JavaOptions(Exercise exercise) {
  private static final List<String> FOR_METHODS =
      List.of("assume", "characters", "nulls", "rows", "order", "tolerance", "arguments");
  private static final List<String> ALL =
      List.of(
          "compare",
          "input",
          "spaces",
          "assume",
          "characters",
          "nulls",
          "rows",
          "order",
          "tolerance",
          "arguments",
          "servlet",
          "start",
          "escaping");
  private static final double USUAL_TOLERANCE = 1e-9;

  /** Refuses what is unknown, malformed or out of place. */
  static JavaOptions of(Exercise exercise) {
    JavaOptions options = new JavaOptions(exercise);
    for (String name : exercise.options().keySet()) {
      if (!ALL.contains(name)) {
        throw fault(
            "a Java exercise has no option "
                + name
                + "."
                + Spelling.suggestion(name, ALL)
                + " Its options are "
                + String.join(", ", ALL)
                + ".");
      } else if (FOR_METHODS.contains(name) && options.method() == null) {
        throw fault(name + " needs compare, with the name of a method.");
      } else if (List.of("start", "escaping").contains(name)
          && exercise.option("servlet") == null) {
        throw fault(name + " needs servlet, with the servlet's address.");
      } else if (name.equals("input") && options.method() != null) {
        throw fault("input is for programs, and compare names a method. Remove one of them.");
      } else if (exercise.optionList(name).size() != 1
          && !List.of("assume", "input").contains(name)) {
        throw fault(name + " takes one value.");
      }
    }
    options.rules(false);
    return options;
  }

  /** The method to compare, if one is named. */
  @Nullable String method() {
    String name = exercise.option("compare");
    return "main".equals(name) ? null : name;
  }

  boolean checksEscaping() {
    return !chooses("escaping", "unchecked", "checked");
  }

  boolean comparesOutput(boolean hasTests) {
    return method() == null
        && (!hasTests || exercise.option("compare") != null || exercise.option("input") != null);
  }

  List<String> assumptions() {
    return exercise.optionList("assume");
  }

  StandardInputs inputs() {
    return new StandardInputs(exercise.optionList("input"));
  }

  ComparisonOptions rules(boolean negativesMatter) {
    return new ComparisonOptions(
        Objects.requireNonNullElse(exercise.option("characters"), ""),
        chooses("nulls", "true", "false"),
        chooses("rows", "ragged", "even"),
        negativesMatter,
        chooses("order", "any", "exact"),
        chooses("arguments", "compared", "ignored"),
        chooses("spaces", "exact", "visible"),
        tolerance());
  }

  private boolean chooses(String name, String special, String usual) {
    String value = Objects.requireNonNullElse(exercise.option(name), usual);
    if (!value.equals(special) && !value.equals(usual)) {
      throw fault(name + " is " + special + " or " + usual + ", not " + value + ".");
    }
    return value.equals(special);
  }

  private double tolerance() {
    String value = exercise.option("tolerance");
    if (value != null && !value.matches("\\d*\\.?\\d+([eE]-?\\d{1,2})?")) {
      throw fault("tolerance is a number such as 0.001, not " + value + ".");
    }
    return value == null ? USUAL_TOLERANCE : Double.parseDouble(value);
  }

  private static BrokenExerciseException fault(String message) {
    return new BrokenExerciseException("exercise.md: " + message);
  }
}
