package org.lectern.grader.kind.shared;

import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.lectern.grader.runtime.jvm.source.CodeRefusedException;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.grader.text.JavaOutline;

/** Picks, from the files that a learner hands in, those that are compiled. */
final class HandedInFiles {
  private static final Pattern NO_CODE = Pattern.compile("(.*/)?(module|package)-info\\.java");
  private static final Pattern TEST_LIBRARY =
      Pattern.compile("(org\\.(junit|assertj|hamcrest|mockito)|junit)\\..*");

  private HandedInFiles() {}

  /**
   * An only file is taken whatever its name. The learner's own tests are taken if they are asked
   * for.
   */
  static AnswerFiles code(AnswerFiles answer, boolean withTests) throws CodeRefusedException {
    if (answer.files().size() == 1) {
      return answer;
    }
    Map<String, String> files = new TreeMap<>(answer.files());
    files
        .entrySet()
        .removeIf(
            file -> {
              String path = file.getKey().replace('\\', '/');
              return !(path.matches("(?is).*\\.(java|jsh)") || path.equals(AnswerFiles.UNNAMED))
                  || NO_CODE.matcher(path).matches()
                  || (!withTests
                      && (("/" + path).contains("/src/test/") || hasTests(file.getValue())));
            });
    if (files.isEmpty()) {
      throw new CodeRefusedException(
          "None of your files is a .java file with the code that the task asks for.");
    }
    return new AnswerFiles(files);
  }

  static boolean hasTests(String code) {
    return JavaOutline.of(code).imports().stream().anyMatch(TEST_LIBRARY.asMatchPredicate());
  }
}
