package org.lectern.grader.course;

import java.util.Base64;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.grader.text.JavaOutline;

/**
 * The files under an exercise's {@code src/}, in Maven's layout. A Java file's path starts at its
 * package, as in {@code bank/Account.java}. Learners may read the given files, the tests, and the
 * resources outside {@link #HIDDEN_RESOURCES}.
 *
 * @param solution no file, unless the exercise is a project
 * @param given compiled with every answer, and not the learner's to change
 * @param encodedResources each one's bytes in Base64, by its path from the exercise's folder
 */
public record ProjectFiles(
    AnswerFiles solution,
    AnswerFiles given,
    AnswerFiles tests,
    AnswerFiles hiddenTests,
    Map<String, String> encodedResources) {
  public static final String SOLUTION = "src/main/java/";
  public static final String STARTER = "src/starter/java/";
  public static final String GIVEN = "src/given/java/";
  public static final String TESTS = "src/test/java/";
  public static final String HIDDEN_TESTS = "src/hidden/java/";
  public static final String RESOURCES = "src/main/resources/";
  public static final String TEST_RESOURCES = "src/test/resources/";
  public static final String HIDDEN_RESOURCES = "src/hidden/resources/";

  /** For all resources together. They travel with each answer, and fill the folder in memory. */
  public static final int MAX_RESOURCE_MEGABYTES = 4;

  public static final ProjectFiles NONE =
      new ProjectFiles(
          AnswerFiles.none(), AnswerFiles.none(), AnswerFiles.none(), AnswerFiles.none(), Map.of());

  private static final Pattern HIDDEN_TAG = Pattern.compile("@(?:[\\w.]+\\.)?Tag\\(\\s*\"hidden\"");

  /** Whether a file marks a test as hidden, and so belongs in {@link #HIDDEN_TESTS}. */
  public static boolean hasHiddenTag(String test) {
    String code = JavaOutline.of(test).code();
    return HIDDEN_TAG.matcher(test).results().anyMatch(tag -> code.charAt(tag.start()) == '@');
  }

  /** Each resource's bytes, by its path from the exercise's folder. */
  public Map<String, byte[]> resources() {
    Map<String, byte[]> resources = new TreeMap<>();
    encodedResources.forEach((path, text) -> resources.put(path, Base64.getDecoder().decode(text)));
    return resources;
  }

  /** Every file by its path from the exercise's folder. Resources are in Base64. */
  Map<String, String> byPath() {
    Map<String, String> all = new TreeMap<>(encodedResources);
    Map.of(SOLUTION, solution, GIVEN, given, TESTS, tests, HIDDEN_TESTS, hiddenTests)
        .forEach(
            (folder, part) -> part.files().forEach((path, text) -> all.put(folder + path, text)));
    return all;
  }
}
