package org.lectern.web.lti;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.lectern.web.Guest;
import org.lectern.web.SharedSite;
import org.lectern.web.TaughtClass;
import org.lectern.web.TestCourse;
import org.lectern.web.store.lti.Platforms;
import org.lectern.web.store.people.Account;
import org.lectern.web.store.people.ExternalIdentities;

/** Who gets in by a launch, and with what rights. */
@Tag("slow")
class LaunchTest {
  private ConnectedLms site;
  private MockLms lms;
  private final Guest browser = new Guest(SharedSite.ADDRESS);

  @BeforeEach
  void register() throws IOException {
    site = new ConnectedLms();
    lms = site.lms;
  }

  @AfterEach
  void remove() {
    site.close();
  }

  private static void assertRefused(Guest who, Guest.Reply reply, String why) {
    assertThat(reply.html().text()).contains(why);
    assertThat(reply.status()).isEqualTo(403);
    assertThat(who.get("classes").header("Location")).contains("log-in");
  }

  private void assertRefused(String why, Map<String, Object> changes) throws Exception {
    Map<String, Object> claims = lms.launch("ana", "Learner");
    claims.putAll(changes);
    assertRefused(browser, site.launch(browser, claims), why);
  }

  @Test
  void aLaunchWithOneWrongClaimIsRefusedForThatReason() throws Exception {
    long now = Instant.now().getEpochSecond();
    assertRefused("Expired", Map.of("exp", now - 120));
    assertRefused("issue time", Map.of("iat", now + 120));
    assertRefused("not valid yet", Map.of("nbf", now + 120));
    assertRefused("issuer", Map.of("iss", lms.origin + "/other"));
    assertRefused("audience", Map.of("aud", "another-tool"));
    assertRefused("another tool", Map.of("aud", List.of(MockLms.CLIENT, "another-tool")));
    assertRefused("another tool", Map.of("azp", "another-tool"));
    assertRefused("nonce", Map.of("nonce", "chosen"));
    assertRefused("deployment \"3\"", Map.of(MockLms.CLAIM + "deployment_id", "3"));
    assertRefused("1.3.0", Map.of(MockLms.CLAIM + "version", "1.1"));
    assertRefused("type of message", Map.of(MockLms.CLAIM + "message_type", "Other"));
    assertRefused("link has no id", Map.of(MockLms.CLAIM + "resource_link", "7"));
    assertRefused("roles", Map.of(MockLms.CLAIM + "roles", "Instructor"));
    assertRefused("valid id", Map.of("sub", "ana "));
    assertThat(site.launch(browser, lms.launch("ana", "Learner")).status()).isEqualTo(303);
  }

  @Test
  void aForgedTokenIsRefusedAndANewKeyIsFollowed() throws Exception {
    RSAKey other = MockLms.newKey("first");
    for (String forgery : List.of("key", "unsigned", "secret")) {
      Map<String, String> asked = site.begin(browser);
      Map<String, Object> claims = lms.launch("ana", "Instructor");
      claims.put("nonce", asked.get("nonce"));
      SignedJWT shared =
          new SignedJWT(new JWSHeader(JWSAlgorithm.HS256), JWTClaimsSet.parse(claims));
      shared.sign(new MACSigner(lms.key.toPublicKey().getEncoded()));
      Map<String, String> tokens =
          Map.of(
              "key",
              MockLms.sign(claims, other),
              "unsigned",
              new PlainJWT(JWTClaimsSet.parse(claims)).serialize(),
              "secret",
              shared.serialize());
      assertRefused(browser, ConnectedLms.post(browser, asked, tokens.get(forgery)), "igned");
    }

    lms.key = new RSAKey.Builder(other).keyID("second").build();
    assertThat(site.launch(browser, lms.launch("ana", "Learner")).status()).isEqualTo(303);
  }

  @Test
  void aLaunchWorksOnce() throws Exception {
    Map<String, String> asked = site.begin(browser);
    String token = site.token(lms.launch("ana", "Learner"), asked);
    Guest.Reply checked = ConnectedLms.post(browser, asked, token);
    assertThat(ConnectedLms.follow(browser, checked).status()).isEqualTo(303);
    browser.post("log-out");

    assertRefused(browser, ConnectedLms.post(browser, asked, token), "used before");
    assertRefused(browser, ConnectedLms.follow(browser, checked), "used before");
    assertRefused(browser, ConnectedLms.post(browser, site.begin(browser), token), "nonce");
  }

  @Test
  void aLaunchLogsInOnlyTheBrowserThatBeganIt() throws Exception {
    Guest victim = new Guest(SharedSite.ADDRESS);
    site.begin(victim);
    Map<String, String> asked = site.begin(browser);
    Guest.Reply checked =
        ConnectedLms.post(victim, asked, site.token(lms.launch("ana", "Learner"), asked));

    assertRefused(victim, ConnectedLms.follow(victim, checked), "did not begin in this browser");
    assertRefused(browser, ConnectedLms.follow(browser, checked), "used before");
    assertRefused(
        browser,
        browser.get("lti/enter?ticket=" + site.begin(browser).get("state")),
        "used before");
  }

  @Test
  void anAddressOpensNoAccountAndConnectingOneTakesItsPassword() throws Exception {
    String email = "lti" + site.platform + "@example.edu";
    Guest own = new Guest(SharedSite.ADDRESS);
    TaughtClass.next(
        own.post("sign-up", "name", "Ines", "email", email, "password", "three blue herons"));
    Account existing = site.store.accounts().byEmail(email).orElseThrow();
    Map<String, Object> claims = lms.launch("stranger", "Learner");
    claims.put("email", email);

    Guest.Reply question = site.launch(browser, claims);
    assertThat(ConnectedLms.answer(browser, question, "action", "connect").status()).isEqualTo(200);
    TaughtClass.next(ConnectedLms.answer(browser, question, "action", "new"));
    assertThat(site.account("stranger").email()).endsWith(ExternalIdentities.NO_ADDRESS);

    question = site.launch(own, lms.launch("ines", "Learner"));
    assertThat(
            ConnectedLms.answer(own, question, "action", "connect", "password", "wrong").status())
        .isEqualTo(403);
    TaughtClass.next(
        ConnectedLms.answer(own, question, "action", "connect", "password", "three blue herons"));
    assertThat(site.account("ines")).isEqualTo(existing);
  }

  @Test
  void anInstructorOfTheLmsTeachesOnlyThatCourseAndOnlyWhileTheLmsSaysSo() throws Exception {
    Guest teacher = site.enter("tess", "Instructor");
    String path = site.path();
    assertThat(teacher.get(path + "/gradebook").status()).isEqualTo(200);
    assertThat(teacher.post("classes", "name", "Mine", "zone", "UTC").status()).isEqualTo(403);
    assertThat(teacher.get(path + "/copy").status()).isEqualTo(403);
    assertThat(teacher.get("exercises/garden/greet").status()).isEqualTo(404);
    assertThat(teacher.get(path + "/assignments/new").response().body())
        .contains(TestCourse.SQL)
        .doesNotContain("garden/greet");
    assertThat(
            teacher
                .post(
                    path + "/assignments/new",
                    "title",
                    "Leak",
                    "opens",
                    TaughtClass.in(-1),
                    "due",
                    TaughtClass.in(1),
                    "item",
                    "EXERCISE:garden/greet")
                .status())
        .isEqualTo(422);

    Guest dean =
        site.enter("dean", "http://purl.imsglobal.org/vocab/lis/v2/institution/person#Instructor");
    assertThat(dean.get(path).status()).isEqualTo(404);
    Map<String, Object> claims = lms.launch("tom", "Instructor");
    claims.put(
        MockLms.CLAIM + "roles",
        List.of(
            MockLms.ROLE + "Instructor",
            MockLms.ROLE.replace("#", "/Instructor#TeachingAssistant")));
    site.launch(browser, claims);
    assertThat(browser.get(path + "/gradebook").status()).isEqualTo(200);
    assertThat(browser.get(path + "/settings").status()).isEqualTo(404);
    try (ConnectedLms other = new ConnectedLms()) {
      assertThat(other.enter("tess", "Instructor").get(path).status()).isEqualTo(404);
    }

    site.enter("tess", "Learner");
    assertThat(teacher.get(path + "/gradebook").status()).isEqualTo(404);
  }

  @Test
  void onlyThePlatformMayFrameALaunchAndNobodyTheSite() {
    Guest.Reply framed =
        browser.send(
            browser
                .request("lti/login?login_hint=h&iss=" + lms.origin)
                .header("Sec-Fetch-Dest", "iframe"));

    assertThat(framed.texts("a[target=_blank]")).containsExactly("Open Lectern");
    assertThat(framed.header("Content-Security-Policy")).endsWith("frame-ancestors " + lms.origin);
    assertThat(browser.get("").header("Content-Security-Policy"))
        .endsWith("frame-ancestors 'none'");
  }

  @Test
  void aPlatformNeedsHttpsAndCannotBorrowAnIssuer() {
    assertThat(site.register("client", "b", "token", "http://lms.invalid/token").texts(".error"))
        .singleElement()
        .asString()
        .contains("https://");
    assertThat(site.register("client", "b", "keys", "https://lms.invalid/keys").texts(".error"))
        .singleElement()
        .asString()
        .contains("another server");
    assertThat(site.register("client", MockLms.CLIENT).texts(".error"))
        .singleElement()
        .asString()
        .contains("already registered");
  }

  @Test
  void aRegistrationLinkWorksOnceAndOnlyForTheAddressesThatItNames() throws IOException {
    try (MockLms fresh = new MockLms(SharedSite.ADDRESS.toString())) {
      String link =
          site.owner
                  .post("platforms", "action", "invite", "invited", fresh.origin + "/")
                  .texts("#registration-link")
                  .get(0)
                  .replace(SharedSite.ADDRESS.toString(), "")
              + "?registration_token=invited&openid_configuration=";

      assertThat(browser.get(link + lms.origin + "/config").html().text())
          .contains("sends nothing there");
      assertThat(lms.requests).hasValue(0);
      assertThat(browser.get(link + fresh.origin + "/config?issuer=" + lms.origin).html().text())
          .contains("also uses " + lms.origin);
      assertThat(browser.get(link + fresh.origin + "/config").texts("h1"))
          .containsExactly("Lectern is registered");
      assertThat(fresh.registration.get("jwks_uri").getAsString())
          .isEqualTo(SharedSite.ADDRESS + "lti/jwks");
      assertThat(browser.get(link + fresh.origin + "/config").status()).isEqualTo(404);
      Platforms platforms = site.store.lti().platforms();
      platforms.all().stream()
          .filter(each -> each.issuer().equals(fresh.origin))
          .forEach(each -> platforms.delete(each.id()));
    }
  }
}
