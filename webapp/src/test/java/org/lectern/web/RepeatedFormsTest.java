package org.lectern.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lectern.web.store.people.Role;

/** A form makes its thing once, however often it arrives. */
class RepeatedFormsTest {
  /** Opens a page, and sends its form several times at once. */
  private static List<Guest.Reply> repeat(Guest browser, String page, String fields) {
    String once = browser.get(page).html().select("[name=once]").val();
    assertThat(once).isNotEmpty();
    String body = "csrf=" + browser.csrf() + "&once=" + once + "&" + fields;
    return Stream.generate(
            () ->
                CompletableFuture.supplyAsync(
                    () -> browser.send(browser.form(page, body)), work -> new Thread(work).start()))
        .limit(4)
        .toList()
        .stream()
        .map(CompletableFuture::join)
        .toList();
  }

  private static Stream<String> targets(List<Guest.Reply> replies) {
    return replies.stream().map(TaughtClass::next).distinct();
  }

  @Test
  void anAssignmentIsSetOnceAndAgainOnlyFromANewForm() {
    try (TaughtClass taught = new TaughtClass()) {
      String page = taught.path + "/assignments/new";
      String fields =
          "title=Twice&item="
              + TaughtClass.SQL
              + "&opens="
              + TaughtClass.in(1)
              + "&due="
              + TaughtClass.in(2);
      assertThat(targets(repeat(taught.browser, page, fields))).hasSize(1);
      assertThat(taught.browser.get(taught.path).texts("tbody tr")).hasSize(1);
      repeat(taught.browser, page, fields);
      assertThat(taught.browser.get(taught.path).texts("tbody tr")).hasSize(2);
    }
  }

  @Test
  void aClassIsMadeOnce() {
    Guest instructor = SignedIn.as(Role.INSTRUCTOR).browser();
    assertThat(targets(repeat(instructor, "classes", "name=Twice&zone=UTC"))).hasSize(1);
    assertThat(instructor.get("classes").texts(".tiles li")).hasSize(1);
  }

  @Test
  void aTokenAndAnInvitationAreMadeOnce() {
    Guest owner = SignedIn.as(Role.OWNER).browser();
    assertThat(repeat(owner, "account", "action=token&label=Twice"))
        .extracting(Guest.Reply::status)
        .containsExactlyInAnyOrder(200, 409, 409, 409);
    assertThat(owner.get("account").texts("tbody tr")).hasSize(1);
    assertThat(repeat(owner, "people", "action=invite"))
        .extracting(Guest.Reply::status)
        .containsExactlyInAnyOrder(200, 409, 409, 409);
  }
}
