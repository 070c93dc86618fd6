package org.lectern.grader.runtime.container;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.runtime.http.RequestTargets;

/**
 * What an exercise deploys beside the answer.
 *
 * @param address where a servlet without {@code @WebServlet} answers
 * @param start the first address to ask for
 * @param givenClasses the classes of the given code, whose addresses the answer may take over
 */
public record SiteDeployment(
    String address, String start, StaticFiles files, Set<String> givenClasses) {
  private static final String FOLDER = "webapp/";

  public static boolean isIn(Exercise exercise) {
    return exercise.option("servlet") != null;
  }

  public static SiteDeployment of(Exercise exercise, Set<String> givenClasses) {
    Map<String, String> files = new TreeMap<>();
    exercise
        .files()
        .forEach(
            (name, text) -> {
              if (name.startsWith(FOLDER)) {
                files.put(name.substring(FOLDER.length()), text);
              }
            });
    String address = path(exercise, "servlet", "/");
    return new SiteDeployment(
        address,
        path(exercise, "start", address.replace("*", "")),
        new StaticFiles(files),
        givenClasses);
  }

  private static String path(Exercise exercise, String option, String otherwise) {
    String path = Objects.requireNonNullElse(exercise.option(option), otherwise);
    if (!RequestTargets.valid(path)) {
      throw new BrokenExerciseException(
          "exercise.md: " + option + " is an address such as /hello, not " + path + ".");
    }
    return path;
  }
}
