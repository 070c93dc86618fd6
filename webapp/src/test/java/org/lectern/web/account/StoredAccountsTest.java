package org.lectern.web.account;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.web.MovedClock;
import org.lectern.web.TestStore;
import org.lectern.web.http.Secret;
import org.lectern.web.store.Store;
import org.lectern.web.store.people.Account;
import org.lectern.web.store.people.Learners;
import org.lectern.web.store.people.OneTimeLinks;
import org.lectern.web.store.people.Role;

/** What needs a store of its own: one with no owner yet, and a clock that tests move. */
class StoredAccountsTest {
  private static final AtomicReference<Instant> NOW =
      new AtomicReference<>(Instant.parse("2027-03-01T09:00:00Z"));
  private static Store store;

  @BeforeAll
  static void open(@TempDir Path folder) {
    store = Store.open(TestStore.in(folder), new MovedClock(NOW::get));
  }

  @AfterAll
  static void close() {
    store.close();
  }

  private static void pass(Duration time) {
    NOW.set(NOW.get().plus(time));
  }

  private static Account account(Role role) {
    return store.accounts().add(Secret.create() + "@example.edu", "Ines", role, "none");
  }

  private static String secretIn(String link) {
    return link.substring(link.lastIndexOf('/') + 1);
  }

  private static boolean admitted(String email, String place) {
    try {
      // A new one each time, as on another node.
      new LogInThrottle(store).admit(email, Optional.of("hash of " + email), place, "password");
      return true;
    } catch (FormException tooMany) {
      return false;
    }
  }

  @Test
  void everyStartOffersToMakeTheOwnerUntilOneOfItsLinksIsUsed() {
    OneTimeLinks links = store.links();
    String first = secretIn(links.setUpNotice("/").orElseThrow());
    String second = secretIn(links.setUpNotice("/").orElseThrow());
    OneTimeLinks.Link link = links.find(first).orElseThrow();

    assertThat(links.use(link, () -> account(Role.OWNER))).isPresent();

    assertThat(links.find(second)).isEmpty();
    assertThat(links.use(link, () -> account(Role.OWNER))).isEmpty();
    assertThat(links.setUpNotice("/")).isEmpty();
  }

  @Test
  void aResetLinkLastsTwoDays() {
    OneTimeLinks links = store.links();
    String secret = secretIn(links.forReset(account(Role.LEARNER), null));

    pass(Duration.ofHours(47));
    assertThat(links.find(secret)).isPresent();
    pass(Duration.ofHours(1));
    assertThat(links.find(secret)).isEmpty();
  }

  @Test
  void aSessionEndsAfterAMonthWithoutAVisitAndItsBrowserBecomesAGuest() {
    long learner = account(Role.LEARNER).id();
    store.learners().openSession("laptop", learner);

    for (int visit = 0; visit < 2; visit++) {
      pass(Learners.SESSION.minusDays(1));
      assertThat(store.learners().bySession("laptop")).contains(learner);
    }
    pass(Learners.SESSION);
    assertThat(store.learners().bySession("laptop")).isEmpty();
    assertThat(store.learners().addGuest("laptop")).isNotEqualTo(learner);
  }

  @Test
  void aBurstOfTriesGetsNoMoreThanTheLimitAndTheLockEnds() {
    List<CompletableFuture<Boolean>> burst =
        Stream.generate(
                () ->
                    CompletableFuture.supplyAsync(
                        () -> admitted("burst", "here"), work -> new Thread(work).start()))
            .limit(12)
            .toList();

    assertThat(burst.stream().filter(CompletableFuture::join))
        .hasSize(LogInThrottle.AT_ONE_ACCOUNT_FROM_ONE_ADDRESS);
    pass(LogInThrottle.WINDOW);
    assertThat(admitted("burst", "here")).isTrue();
  }

  @Test
  void triesFromManyPlacesAddUpUntilTheAccountIsForgiven() {
    assertThat(IntStream.range(0, 35).filter(place -> admitted("spread", "place " + place)))
        .hasSize(LogInThrottle.AT_ONE_ACCOUNT);

    new LogInThrottle(store).forgive("spread", "home");
    assertThat(admitted("spread", "home")).isTrue();
  }

  @Test
  void triesThatWereRefusedDoNotLockOutTheRestOfTheRoom() {
    assertThat(
            IntStream.range(0, LogInThrottle.FROM_ONE_ADDRESS).filter(i -> admitted("pest", "lab")))
        .hasSize(LogInThrottle.AT_ONE_ACCOUNT_FROM_ONE_ADDRESS);

    assertThat(admitted("neighbour", "lab")).isTrue();
  }

  @Test
  void aPlaceThatHasUsedItsTriesStillAdmitsThoseWhoHaveLoggedInThere() {
    new LogInThrottle(store).remember("hash of regular", "hall");
    assertThat(IntStream.range(0, 505).filter(i -> admitted("guess " + i / 5, "hall")))
        .hasSize(LogInThrottle.FROM_ONE_ADDRESS);

    assertThat(admitted("regular", "hall")).isTrue();
    assertThat(IntStream.range(0, 35).filter(i -> admitted("visitor", "hall"))).isEmpty();
    assertThat(admitted("visitor", "home")).isTrue();
  }

  @Test
  void everyCharacterOfAPasswordCountsHoweverItsAccentsAreComposed() throws FormException {
    String phrase = "a long phrase ".repeat(10);
    Optional<String> hash = Optional.of(Passwords.hashNew(phrase + "\u00E9", ""));

    assertThat(Passwords.match(phrase + "e\u0301", hash)).isTrue();
    assertThat(Passwords.match(phrase + "e", hash)).isFalse();
  }
}
