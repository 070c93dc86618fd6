package org.lectern.grader.runtime.container;

import java.util.Set;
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
  public static SiteDeployment of(
      Exercise exercise, String address, String start, Set<String> givenClasses) {
    return new SiteDeployment(
        checked("servlet", address),
        checked("start", start),
        new StaticFiles(exercise.files().site()),
        givenClasses);
  }

  private static String checked(String option, String path) {
    if (!RequestTargets.valid(path)) {
      throw new BrokenExerciseException(
          "exercise.md: " + option + " is an address such as /hello, not " + path + ".");
    }
    return path;
  }
}
