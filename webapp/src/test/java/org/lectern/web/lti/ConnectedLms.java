package org.lectern.web.lti;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lectern.web.Guest;
import org.lectern.web.Patience;
import org.lectern.web.SharedSite;
import org.lectern.web.SignedIn;
import org.lectern.web.TaughtClass;
import org.lectern.web.lti.service.LmsWorker;
import org.lectern.web.store.Store;
import org.lectern.web.store.classes.Classroom;
import org.lectern.web.store.lti.LmsCourse;
import org.lectern.web.store.lti.LmsCourseId;
import org.lectern.web.store.lti.Platform;
import org.lectern.web.store.people.Account;
import org.lectern.web.store.people.ExternalIdentity;
import org.lectern.web.store.people.Role;

/** A {@link MockLms} that is registered with the shared site. Close it: its class binds others. */
final class ConnectedLms implements AutoCloseable {
  final Store store = SharedSite.SITE.store();
  final MockLms lms = new MockLms(SharedSite.ADDRESS.toString());
  final Guest owner = SignedIn.as(Role.OWNER).browser();
  final long platform;

  ConnectedLms() throws IOException {
    TaughtClass.next(register("client", MockLms.CLIENT));
    platform = store.lti().platforms().all().stream().mapToLong(Platform::id).max().orElseThrow();
  }

  /** Posts the owner's form. The fields replace those of the mock. */
  Guest.Reply register(String... fields) {
    String at = lms.origin;
    List<String> usual =
        List.of(
            "action",
            "save",
            "name",
            "Mock",
            "origins",
            at,
            "issuer",
            at,
            "deployments",
            "1 2",
            "login",
            at + "/auth",
            "token",
            at + "/token",
            "keys",
            at + "/keys");
    return owner.post(
        "platforms", Stream.concat(Stream.of(fields), usual.stream()).toArray(String[]::new));
  }

  /** What the site asks of the LMS, with the state and the nonce. */
  Map<String, String> begin(Guest browser) {
    String to =
        browser
            .get("lti/login?login_hint=h&client_id=" + MockLms.CLIENT + "&iss=" + lms.origin)
            .header("Location");
    assertThat(to).startsWith(lms.origin + "/auth?");
    return MockLms.fields(URI.create(to).getRawQuery());
  }

  String token(Map<String, Object> claims, Map<String, String> asked) throws Exception {
    claims.putIfAbsent("nonce", asked.get("nonce"));
    return MockLms.sign(claims, lms.key);
  }

  static Guest.Reply post(Guest browser, Map<String, String> asked, String token) {
    return browser.send(
        browser.form("lti/launch", "state=" + asked.get("state") + "&id_token=" + token));
  }

  /** A whole launch. The reply is the first that leads out of {@code lti/}, or leads nowhere. */
  Guest.Reply launch(Guest browser, Map<String, Object> claims) throws Exception {
    Map<String, String> asked = begin(browser);
    return follow(browser, post(browser, asked, token(claims, asked)));
  }

  static Guest.Reply follow(Guest browser, Guest.Reply reply) {
    String to = reply.header("Location").replaceFirst("^/learn/", "");
    Guest.Reply last = to.startsWith("lti/") ? browser.get(to) : reply;
    browser.reload();
    return last;
  }

  /** Answers the question of a launch's page. */
  static Guest.Reply answer(Guest browser, Guest.Reply page, String... fields) {
    Stream<String> ticket = Stream.of("ticket", page.html().select("[name=ticket]").val());
    return follow(
        browser,
        browser.post("lti/enter", Stream.concat(ticket, Stream.of(fields)).toArray(String[]::new)));
  }

  Guest enter(String user, String role) throws Exception {
    Guest browser = new Guest(SharedSite.ADDRESS);
    Guest.Reply reply = launch(browser, lms.launch(user, role));
    TaughtClass.next(
        reply.status() == 200
            ? answer(browser, reply, "action", "class", "name", "Gardens", "zone", "UTC")
            : reply);
    return browser;
  }

  Optional<LmsCourse> course() {
    return store.lti().courses().find(new LmsCourseId(platform, "1", "42"));
  }

  Classroom room() {
    return course().orElseThrow().room();
  }

  String path() {
    return room().path().substring(1);
  }

  Account account(String user) {
    return store.identities().account(new ExternalIdentity(lms.origin, user)).orElseThrow();
  }

  /** Has a second node work beside the site's own, until something is true. */
  void workUntil(String what, Supplier<Boolean> done) throws Exception {
    try (LmsWorker second = new LmsWorker(store)) {
      Patience.until(
          what,
          () -> {
            store.lti().courses().wake(room().id());
            second.runDue();
            return Optional.of(done.get()).filter(yes -> yes);
          });
    }
  }

  @Override
  public void close() {
    course().ifPresent(course -> store.teaching().classes().delete(course.room().id()));
    TaughtClass.next(owner.post("platforms", "action", "delete", "platform", "" + platform));
    lms.close();
  }
}
