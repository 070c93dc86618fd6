package org.lectern.web.teach;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.lectern.web.Guest;
import org.lectern.web.SignedIn;
import org.lectern.web.TaughtClass;
import org.lectern.web.TestCourse;
import org.lectern.web.store.people.Role;

class SimilarPagesTest {
  private static SignedIn answering(TaughtClass taught, String code) throws Exception {
    SignedIn learner = taught.learner();
    learner.browser().graded(learner.browser().submit(TestCourse.SQL, code));
    return learner;
  }

  @Test
  void aDisguisedCopyIsRankedFirstAndShownOnlyToThoseWhoSeeBothLearners() throws Exception {
    try (TaughtClass taught = new TaughtClass()) {
      String assignment = taught.assign("item", TaughtClass.SQL);
      SignedIn ana =
          answering(
              taught,
              "SELECT p.name FROM plant p WHERE NOT (p.height + 1 <= 101) AND p.name <> '<b>' ORDER BY 1");
      answering(taught, TestCourse.NEARLY_RIGHT_SQL);
      SignedIn ben =
          answering(
              taught,
              "-- mine\nselect x.name from plant as x\nwhere not(x.height+1<=101) and name<>'<b>' order by 1;");

      Guest.Reply ranking = taught.browser.get(assignment + "/similar");
      assertThat(ranking.texts("tbody tr"))
          .singleElement()
          .asString()
          .contains("100%", ana.account().name(), ben.account().name());
      String pair = ranking.html().select("tbody a").attr("href").replace("/learn/", "");
      assertThat(taught.browser.get(pair).texts("mark"))
          .anyMatch(text -> text.contains("name<>'<b>'"))
          .noneMatch(text -> text.contains("mine"));

      SignedIn assistant = SignedIn.as(Role.LEARNER);
      taught.browser.post(taught.path + "/learners/" + ana.id(), "section", "A");
      taught.browser.post(
          taught.path + "/assistants", "assistant", assistant.account().email(), "section", "A");
      assertThat(assistant.browser().get(assignment + "/similar").texts(".empty")).hasSize(1);
      assertThat(assistant.browser().get(pair).status()).isEqualTo(404);
    }
  }
}
