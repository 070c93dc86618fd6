package org.lectern.web.teach;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lectern.web.TaughtClass.next;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.lectern.web.Guest;
import org.lectern.web.SignedIn;
import org.lectern.web.TaughtClass;
import org.lectern.web.store.people.Role;

/** The ways into a class, and out of it. */
class ClassesTest {
  private final TaughtClass taught = new TaughtClass();

  @AfterEach
  void end() {
    taught.close();
  }

  private List<String> learners() {
    return taught.browser.get(taught.path + "/learners").texts("tbody th");
  }

  @Test
  void aCodeIsReadAsPeopleTypeItAndJoinsOnlyOnceTheyConfirm() {
    SignedIn learner = SignedIn.as(Role.LEARNER);
    String typed = taught.code().toLowerCase(Locale.ROOT).replace("-", "%20");
    Guest.Reply offer = learner.browser().get("classes/join?code=" + typed);
    assertThat(offer.texts(".offer h2")).containsExactly("Join Plots <1>?");
    assertThat(learners()).isEmpty();

    next(
        learner.browser().post("classes/join", "code", offer.html().select(".offer button").val()));
    assertThat(learners()).containsExactly(learner.account().name());
  }

  @Test
  void aCodeStopsWorkingWhenItIsReplacedOrJoiningIsClosed() {
    Guest learner = SignedIn.as(Role.LEARNER).browser();
    for (String action : List.of("renew", "close")) {
      String code = taught.code();
      next(taught.browser.post(taught.path + "/code/" + action));
      assertThat(learner.post("classes/join", "code", code).texts(".error"))
          .singleElement()
          .asString()
          .startsWith("No class has this code.");
    }
    assertThat(learners()).isEmpty();
  }

  @Test
  void aLearnerCannotMakeAClass() {
    Guest learner = SignedIn.as(Role.LEARNER).browser();
    assertThat(learner.post("classes", "name", "Mine", "zone", "UTC").status()).isEqualTo(403);
  }

  @Test
  void aRosterIsImportedOnlyAfterItsPreviewAndOnlyOnce() {
    String file =
        "Spring term\r\nName\tE-mail\r\n\"Šimić, Zoë\"\tZoe@roster.test\r\n\r\nÅsa Berg\tasa@roster.test\r\n";
    Guest.Reply preview = taught.upload(file.getBytes(UTF_16));
    assertThat(preview.texts("h1")).containsExactly("Preview of Übung <1>.csv");
    assertThat(preview.texts("tbody tr"))
        .containsExactly("Zoë Šimić zoe@roster.test Add them", "Åsa Berg asa@roster.test Add them");
    assertThat(learners()).isEmpty();

    next(taught.importRoster(preview));
    next(taught.importRoster(preview));
    assertThat(learners()).containsExactly("Åsa Berg", "Zoë Šimić");
  }

  @Test
  void aRosterWithOneBadRowNamesItAndOffersNoImport() {
    Guest.Reply preview =
        taught.upload("Name,Email\nAda,ada@bad.test\nMo,mo at bad.test\n".getBytes(UTF_8));
    assertThat(preview.texts(".problems li")).singleElement().asString().startsWith("Row 3: ");
    assertThat(preview.texts("main button")).isEmpty();
    assertThat(taught.importRoster(preview).status()).isEqualTo(400);
    assertThat(learners()).isEmpty();
  }

  @Test
  void aRemovedLearnerLosesTheClass() {
    SignedIn learner = taught.learner();
    next(taught.browser.post(taught.path + "/learners/" + learner.id() + "/remove"));
    assertThat(learner.browser().get(taught.path).status()).isEqualTo(404);
  }

  @Test
  void aClassCanHaveFurtherInstructorsAndKeepsItsLast() {
    String instructors = taught.path + "/instructors";
    String learner = taught.learner().account().email();
    assertThat(taught.browser.post(instructors, "email", learner).status()).isEqualTo(422);
    SignedIn colleague = SignedIn.as(Role.INSTRUCTOR);
    next(taught.browser.post(instructors, "email", colleague.account().email()));
    assertThat(colleague.browser().get(taught.path + "/gradebook").status()).isEqualTo(200);

    next(colleague.browser().post(instructors + "/" + colleague.id() + "/remove"));
    assertThat(taught.browser.post(instructors + "/" + taught.instructor.id() + "/remove").status())
        .isEqualTo(409);
  }
}
