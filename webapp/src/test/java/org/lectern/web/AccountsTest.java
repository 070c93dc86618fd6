package org.lectern.web;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.lectern.web.store.Role;

class AccountsTest {
  @Test
  void twoBrowsersOfOneAccountShareItsAnswers() {
    SignedIn laptop = SignedIn.as(Role.LEARNER);
    String answer = laptop.browser().submit(TestCourse.SQL, TestCourse.RIGHT_SQL).answerId();

    assertThat(SignedIn.to(laptop.account()).browser().get("answers/" + answer).verdict())
        .isEqualTo("correct");
  }
}
