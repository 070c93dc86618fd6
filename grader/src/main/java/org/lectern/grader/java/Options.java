package org.lectern.grader.java;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.java.compare.Inputs;
import org.lectern.grader.java.compare.Rules;
import org.lectern.grader.kind.ExerciseFault;
import org.lectern.grader.text.Spelling;

/** The front matter of a Java exercise, checked. */
record Options(Exercise exercise) {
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
  static Options of(Exercise exercise) {
    Options options = new Options(exercise);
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

  Inputs inputs() {
    return new Inputs(exercise.optionList("input"));
  }

  Rules rules(boolean negativesMatter) {
    return new Rules(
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

  private static ExerciseFault fault(String message) {
    return new ExerciseFault("exercise.md: " + message);
  }
}
