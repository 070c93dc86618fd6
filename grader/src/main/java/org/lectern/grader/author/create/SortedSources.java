package org.lectern.grader.author.create;

import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.lectern.grader.text.JavaOutline;

/** An assignment's Java files, sorted into solution, starter and given files, by their paths. */
record SortedSources(
    Map<String, String> solution, Map<String, String> starter, Map<String, String> given) {
  /**
   * A file is given if the learner has nothing to do in it.
   *
   * @param readOnly the paths that the assignment itself calls read-only
   * @param toEdit the paths that it asks the learner to hand in
   * @param testWords the names in the tests
   */
  static SortedSources of(
      Map<String, String> reference,
      Map<String, String> handedOut,
      Set<String> readOnly,
      Set<String> toEdit,
      Set<String> testWords) {
    SortedSources sorted =
        new SortedSources(new TreeMap<>(reference), new TreeMap<>(handedOut), new TreeMap<>());
    Set<String> used = new HashSet<>(testWords);
    Set<String> solved = new HashSet<>();
    for (String text : reference.values()) {
      used.addAll(JavaOutline.of(text).words());
      solved.addAll(JavaOutline.of(text).classNames());
    }
    // Where the task is to tidy code that works, every file is the same in both.
    boolean anyDiffers =
        reference.entrySet().stream()
            .anyMatch(
                file ->
                    !readOnly.contains(file.getKey())
                        && !isSameCode(file.getValue(), handedOut.getOrDefault(file.getKey(), "")));
    handedOut.forEach(
        (path, text) -> {
          String model = reference.get(path);
          JavaOutline outline = JavaOutline.of(text);
          boolean given =
              model != null
                  ? readOnly.contains(path) || (anyDiffers && isSameCode(model, text))
                  : Collections.disjoint(solved, outline.classNames())
                      && !(toEdit.contains(path) && Collections.disjoint(used, outline.types()));
          if (given) {
            // The solution is known to work with its own version.
            sorted.given.put(path, model == null || isSameCode(model, text) ? text : model);
            sorted.solution.remove(path);
            sorted.starter.remove(path);
          }
        });
    return sorted;
  }

  /** Gives the starter a file for each of the solution's, with its package and no code. */
  void addEmptyStarter() {
    solution.forEach(
        (path, text) -> {
          JavaOutline outline = JavaOutline.of(text);
          String header =
              outline.packageName().isEmpty() ? "" : "package " + outline.packageName() + ";\n\n";
          starter.put(
              path, header + "// Write " + path.replaceAll(".*/|\\.java$", "") + " here.\n");
        });
  }

  /** Whether two files differ only in comments and layout. */
  private static boolean isSameCode(String one, String other) {
    String comments = "(?s)/\\*.*?\\*/|//[^\\n]*|\\s";
    return one.replaceAll(comments, "").equals(other.replaceAll(comments, ""))
        && JavaOutline.of(one)
            .code()
            .replaceAll("\\s", "")
            .equals(JavaOutline.of(other).code().replaceAll("\\s", ""));
  }
}
