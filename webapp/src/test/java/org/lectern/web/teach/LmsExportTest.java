package org.lectern.web.teach;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lectern.web.TaughtClass.next;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lectern.web.SignedIn;
import org.lectern.web.TaughtClass;

class LmsExportTest {
  private static final String POINTS = "points:" + TaughtClass.SQL;

  private static List<String> file(TaughtClass taught, String address) {
    return taught
        .browser
        .get(address)
        .response()
        .body()
        .replaceAll("[\"\uFEFF]", "")
        .lines()
        .toList();
  }

  @Test
  void eachLmsGetsTheRostersIdsOnceTheLearnerIsConfirmed() {
    try (TaughtClass taught = new TaughtClass()) {
      SignedIn learner = taught.learner();
      String email = learner.account().email();
      String assignment = taught.assign("title", "Joins", "item", TaughtClass.SQL, POINTS, "5");
      next(taught.browser.post(assignment + "/learners/" + learner.id() + "/marks", POINTS, "3.5"));
      String roster = "Name,Email,Username,Student ID,Section\nInes Varga," + email + ",iv,007,A";
      taught.importRoster(taught.upload(roster.getBytes(UTF_8)));
      String book = taught.path + "/gradebook.csv?lms=";

      assertThat(file(taught, book + "moodle"))
          .containsExactly(
              "Full name,ID number,Username,Email address,Group,Joins",
              "Ines Varga,007,iv," + email + ",A,");
      assertThat(taught.browser.get(taught.path + "/gradebook").texts(".exports li"))
          .hasSize(4)
          .allMatch(
              line -> line.contains("Leaves out 1") && line.contains(learner.account().name()));

      next(taught.browser.post(taught.path + "/roster/confirm", "learners", "" + learner.id()));
      assertThat(file(taught, book + "canvas"))
          .containsExactly(
              "Student,ID,SIS User ID,SIS Login ID,Section,Joins",
              "Points Possible,,,,,5",
              "Ines Varga,,007,iv,A,3.5");
      assertThat(file(taught, book + "brightspace"))
          .containsExactly(
              "OrgDefinedId,Username,Joins Points Grade,End-of-Line Indicator", "007,iv,3.5,#");
      assertThat(file(taught, assignment + "/scores.csv?lms=blackboard"))
          .containsExactly("Username,Student ID,Joins [Total Pts: 5 Score]", "iv,007,3.5");
      assertThat(taught.browser.get(book + "other").status()).isEqualTo(404);
    }
  }
}
