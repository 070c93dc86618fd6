package org.lectern.grader.submission.report;

import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.lectern.grader.text.Csv;
import org.lectern.grader.text.GradeSheet;
import org.lectern.grader.text.TextFile;
import org.lectern.grader.text.UserFacingException;

/**
 * Brightspace's export of its grade book. A download has the learners' names, but not the ids that
 * an import needs, so they are looked up here.
 */
public record BrightspaceNames(List<String> headings, List<Csv.Row> rows) {
  public static BrightspaceNames read(Path file) {
    try {
      List<Csv.Row> rows = Csv.read(TextFile.bytes(file));
      for (Csv.Row row : rows) {
        List<String> headings = row.cells().stream().map(BrightspaceNames::key).toList();
        if (headings.containsAll(List.of("firstname", "lastname"))
            && (headings.contains("username") || headings.contains("orgdefinedid"))) {
          return new BrightspaceNames(headings, rows.subList(rows.indexOf(row) + 1, rows.size()));
        }
      }
      throw new IOException(
          "it needs the columns First Name, Last Name, and Username or OrgDefinedId");
    } catch (IOException e) {
      throw new UserFacingException(file + ": " + e.getMessage() + ".", e);
    }
  }

  /**
   * The only learner of this name. A school may put the username or the id in it, which then
   * decides.
   */
  Optional<GradeSheet.Person> find(String name) {
    List<String> parts =
        Stream.of(name.split(" - ", -1))
            .map(BrightspaceNames::key)
            .filter(part -> !part.isEmpty())
            .toList();
    List<Csv.Row> found =
        rows.stream()
            .filter(
                row ->
                    parts.size() > 1
                        && (parts.contains(key(cell(row, "username")))
                            || parts.contains(key(cell(row, "orgdefinedid")))))
            .toList();
    if (found.isEmpty()) {
      found =
          rows.stream()
              .filter(
                  row ->
                      parts.contains(key(cell(row, "firstname") + cell(row, "lastname")))
                          || parts.contains(key(cell(row, "lastname") + cell(row, "firstname"))))
              .toList();
    }
    List<GradeSheet.Person> people =
        found.stream()
            .map(
                row ->
                    new GradeSheet.Person(
                        name, "", cell(row, "orgdefinedid"), cell(row, "username"), "", ""))
            .distinct()
            .toList();
    return people.size() == 1 ? Optional.of(people.get(0)) : Optional.empty();
  }

  private String cell(Csv.Row row, String heading) {
    return row.cell(headings.indexOf(heading)).replaceFirst("^#", "");
  }

  private static String key(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC)
        .replaceAll("[^\\p{L}\\p{N}]", "")
        .toLowerCase(Locale.ROOT);
  }
}
