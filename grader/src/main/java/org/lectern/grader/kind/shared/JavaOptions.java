package org.lectern.grader.kind.shared;

import static org.lectern.grader.course.WrittenOptions.fault;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.ExerciseOptions;
import org.lectern.grader.course.WrittenOptions;
import org.lectern.grader.kind.shared.compare.ComparisonOptions;
import org.lectern.grader.kind.shared.compare.StandardInputs;
import org.lectern.grader.kind.shared.export.SiteOptions;
import org.lectern.grader.text.Spelling;

/**
 * The front matter of a Java exercise, checked.
 *
 * @param compare the method to compare, or {@code main} for the output
 * @param servlet the servlet's address, if the answer is one
 * @param start the first address to ask a servlet for
 * @param requests null unless a website is compared with the solution
 */
public record JavaOptions(
    @Nullable String compare,
    List<String> input,
    List<String> assumptions,
    ComparisonOptions comparison,
    @Nullable String servlet,
    String start,
    boolean checksEscaping,
    @Nullable RequestOptions requests)
    implements ExerciseOptions, SiteOptions {
  private static final List<String> FOR_METHODS =
      List.of("assume", "characters", "nulls", "rows", "order", "tolerance", "arguments", "data");
  private static final List<String> ALL =
      Stream.of(
              List.of("compare", "input", "spaces"),
              FOR_METHODS,
              List.of("servlet", "start", "escaping"),
              RequestOptions.NAMES)
          .flatMap(List::stream)
          .toList();
  private static final double USUAL_TOLERANCE = 1e-9;

  /** Refuses what is unknown, malformed or out of place. */
  public static JavaOptions of(WrittenOptions written) {
    String servlet = written.first("servlet");
    boolean requests = servlet != null && "requests".equals(written.first("compare"));
    String compare = requests ? null : written.first("compare");
    boolean namesMethod = compare != null && !compare.equals("main");
    for (String name : written.names()) {
      if (!ALL.contains(name)) {
        throw fault(
            "a Java exercise has no option %s.%s Its options are %s."
                .formatted(name, Spelling.suggestion(name, ALL), String.join(", ", ALL)));
      } else if (FOR_METHODS.contains(name) && !namesMethod) {
        throw fault(name + " needs compare, with the name of a method.");
      } else if (List.of("start", "escaping").contains(name) && servlet == null) {
        throw fault(name + " needs servlet, with the servlet's address.");
      } else if (RequestOptions.NAMES.contains(name)) {
        if (!requests) {
          throw fault(name + " needs servlet, and compare: requests.");
        }
      } else if (name.equals("input") && namesMethod) {
        throw fault("input is for programs, and compare names a method. Remove one of them.");
      } else if (written.all(name).size() != 1 && !List.of("assume", "input").contains(name)) {
        throw fault(name + " takes one value.");
      }
    }
    String address = Objects.requireNonNullElse(servlet, "/");
    return new JavaOptions(
        compare,
        written.all("input"),
        written.all("assume"),
        new ComparisonOptions(
            Objects.requireNonNullElse(written.first("characters"), ""),
            chooses(written, "nulls", "true", "false"),
            chooses(written, "rows", "ragged", "even"),
            false,
            chooses(written, "order", "any", "exact"),
            chooses(written, "arguments", "compared", "ignored"),
            chooses(written, "spaces", "exact", "visible"),
            tolerance(written.first("tolerance")),
            chooses(written, "data", "generated", "sample")),
        servlet,
        Objects.requireNonNullElse(written.first("start"), address.replace("*", "")),
        !chooses(written, "escaping", "unchecked", "checked"),
        requests ? RequestOptions.of(written) : null);
  }

  /** The method to compare, if one is named. */
  @Nullable String method() {
    return "main".equals(compare) ? null : compare;
  }

  boolean comparesOutput(boolean hasTests) {
    return method() == null && (!hasTests || compare != null || !input.isEmpty());
  }

  public StandardInputs inputs() {
    return new StandardInputs(input);
  }

  private static boolean chooses(
      WrittenOptions written, String name, String special, String usual) {
    String value = Objects.requireNonNullElse(written.first(name), usual);
    if (!value.equals(special) && !value.equals(usual)) {
      throw fault(name + " is " + special + " or " + usual + ", not " + value + ".");
    }
    return value.equals(special);
  }

  private static double tolerance(@Nullable String value) {
    if (value != null && !value.matches("\\d*\\.?\\d+([eE]-?\\d{1,2})?")) {
      throw fault("tolerance is a number such as 0.001, not " + value + ".");
    }
    return value == null ? USUAL_TOLERANCE : Double.parseDouble(value);
  }
}
