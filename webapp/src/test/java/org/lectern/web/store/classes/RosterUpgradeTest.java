package org.lectern.web.store.classes;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Clock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.web.TestStore;
import org.lectern.web.store.Store;
import org.lectern.web.store.database.StoreDatabase;
import org.lectern.web.store.database.StoreLocation;

/** The first release's invitations and unused roster accounts become rows of their rosters. */
class RosterUpgradeTest {
  private static final String RELEASED =
      """
      INSERT INTO learners (id, created_at, active_at) VALUES (1, 0, 0), (2, 0, 0), (3, 0, 0);
      INSERT INTO accounts VALUES (1, 'ines@example.edu', 'Ines', 'INSTRUCTOR', 'hash', NULL);
      INSERT INTO accounts VALUES (2, 'mo@example.edu', 'mo', 'LEARNER', 'hash', NULL);
      INSERT INTO accounts VALUES (3, 'zoe@example.edu', 'Zoe', 'LEARNER', NULL, 1);
      INSERT INTO classes (id, name, time_zone) VALUES (1, 'First', 'UTC'), (2, 'Second', 'UTC');
      INSERT INTO members VALUES (1, 1, 'INSTRUCTOR', '');
      INSERT INTO members VALUES (1, 2, 'LEARNER', 'Mo A');
      INSERT INTO members VALUES (1, 3, 'LEARNER', 'Zoe A');
      INSERT INTO members VALUES (2, 2, 'INVITED', 'Mo B');
      INSERT INTO members VALUES (2, 3, 'INVITED', 'Zoe B');
      INSERT INTO links VALUES ('sent', 'FIRST_PASSWORD', 3, 1, 1)""";

  @Test
  void nobodyIsLostAndALinkThatWasSentStillLeadsToItsClass(@TempDir Path folder) {
    StoreLocation location = TestStore.in(folder);
    try (StoreDatabase database = location.claim()) {
      database.migrations().target("7").load().migrate();
      database
          .jdbi()
          .useHandle(
              handle -> {
                RELEASED.lines().forEach(line -> handle.execute(line.replace(";", "")));
                database.continueIdsAfter(handle, 3);
              });
    }

    try (Store store = Store.open(location, Clock.systemUTC())) {
      ClassStore teaching = store.teaching();
      assertThat(teaching.members().of(1, Member.Seat.LEARNER))
          .map(one -> one.id() + " " + one.name() + " " + one.email() + " " + one.presence())
          .containsExactly("2 Mo A mo@example.edu JOINED", "3 Zoe A zoe@example.edu EXPECTED");
      assertThat(teaching.members().of(2, Member.Seat.LEARNER))
          .map(one -> one.name() + " " + one.email() + " " + one.presence())
          .containsExactly("Mo B mo@example.edu EXPECTED", "Zoe B zoe@example.edu EXPECTED");
      assertThat(teaching.records().find(1, 3).orElseThrow().room().name()).isEqualTo("First");
      assertThat(store.accounts().byEmail("zoe@example.edu")).isEmpty();
      String purpose =
          store
              .jdbi()
              .withHandle(
                  handle -> handle.select("SELECT purpose FROM links").mapTo(String.class).one());
      assertThat(purpose).isEqualTo("ROSTER");
      assertThat(store.learners().addGuest("next")).isGreaterThan(5);
    }
  }
}
