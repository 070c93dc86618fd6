package org.lectern.web.teach;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.grader.sandbox.WorkerPool;
import org.lectern.grader.workshop.Workshop;
import org.lectern.web.Guest;
import org.lectern.web.Patience;
import org.lectern.web.SignedIn;
import org.lectern.web.TestStore;
import org.lectern.web.grading.GradingLimits;
import org.lectern.web.serve.EmbeddedTomcat;
import org.lectern.web.serve.Site;
import org.lectern.web.store.Store;
import org.lectern.web.store.classes.AssignedTask;
import org.lectern.web.store.classes.Assignment;
import org.lectern.web.store.classes.Classroom;
import org.lectern.web.store.people.Role;
import org.lectern.web.store.scoring.AssignmentTerms;
import org.lectern.web.store.scoring.Points;
import org.lectern.web.store.work.Item;

@Tag("slow")
class VariantMatchesTest {
  private static final String OVER = "SELECT id FROM trees WHERE height > ";

  @Test
  void aWrongAnswerThatIsRightForAClassmatesVariantIsListed(@TempDir Path data) throws Exception {
    Workshop workshop =
        Workshop.open(
            Path.of("src/test/resources/variant-course").toAbsolutePath(),
            new WorkerPool(WorkerPool.Settings.from(Map.of("LECTERN_WORKERS", "1"))));
    Site site =
        Site.open(
            workshop,
            TestStore.in(data),
            new GradingLimits(20, 2, 100, Duration.ofMinutes(2)),
            null);
    try (EmbeddedTomcat server = new EmbeddedTomcat("127.0.0.1", 0)) {
      server.serve(site, Path.of("src/main/webapp"), "");
      Store store = site.store();
      SignedIn instructor = SignedIn.as(Role.INSTRUCTOR, store, server.address());
      Classroom room = store.teaching().classes().add("Trees", ZoneOffset.UTC, instructor.id());
      Item item = Item.exercise(workshop.course(), "tall");
      Instant now = Instant.now();
      Assignment assignment =
          store
              .teaching()
              .assignments()
              .add(
                  room,
                  "Homework",
                  new AssignmentTerms(
                      room.zone(), now.minusSeconds(60), now.plusSeconds(3600), 0, 0, 0, null),
                  List.of(new AssignedTask(item, new Points(100), "")));
      Map<String, SignedIn> byHeight = new TreeMap<>();
      while (byHeight.size() < 3) {
        SignedIn learner = SignedIn.as(Role.LEARNER, store, server.address());
        store.teaching().members().join(room.id(), learner.id());
        byHeight.put(
            store
                .variants()
                .of(learner.id(), item, workshop.course().exercise("tall").orElseThrow().variants())
                .values()
                .get("height"),
            learner);
      }
      submit(byHeight.get("10"), "10");
      submit(byHeight.get("20"), "10", "20");
      submit(byHeight.get("30"), "31");

      Guest.Reply page =
          Patience.until(
              "the trials",
              () ->
                  Optional.of(instructor.browser().get(assignment.path().substring(1) + "/similar"))
                      .filter(reply -> reply.texts(".notice").isEmpty()));

      assertThat(page.texts(".other-variant tbody tr"))
          .singleElement()
          .asString()
          .startsWith(byHeight.get("20").account().name())
          .containsSubsequence(
              "height = 20",
              "height = 10",
              "The variant of " + byHeight.get("10").account().name());
    }
  }

  private static void submit(SignedIn learner, String... heights) throws Exception {
    for (String height : heights) {
      learner.browser().graded(learner.browser().submit("tall", OVER + height));
    }
  }
}
