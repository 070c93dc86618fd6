package org.lectern.web.learn.tryit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseFiles;
import org.lectern.grader.kind.registry.Kinds;
import org.lectern.web.SharedSite;
import org.lectern.web.store.Store;

class LearnerSitesTest {
  private static final String LARGEST = "x".repeat(1 << 20);

  private final Store store = SharedSite.SITE.store();
  private final long learner = newLearner();
  private String schema = "CREATE TABLE a (id INT)";

  private long newLearner() {
    return store.learners().addGuest(UUID.randomUUID().toString());
  }

  /** As the first request of a page, on a node that has just started. Gives the notes. */
  private List<String> use(long who, String name, Consumer<LearnerSite> visit) {
    Exercise setting =
        Exercise.setting(
            name, Kinds.named("java"), ExerciseFiles.of(Map.of("schema.sql", schema)), 17);
    return new LearnerSites(store.tryItSites())
        .use(
            new LearnerSites.Key(who, Course.DEFAULT_KEY, name, setting),
            "",
            site -> {
              visit.accept(site);
              return new NavigationResult("GET", "/", null, null, null, List.of(), null, List.of());
            })
        .notes();
  }

  private List<String> expect(long who, String name, String state) {
    return use(who, name, site -> assertThat(site.state()).isEqualTo(state));
  }

  @Test
  void dataAndCookiesOutlastManyOtherSites() {
    use(
        learner,
        "network",
        site -> {
          site.moveTo("members");
          site.jar(2).accept("id=7", "/");
        });
    for (int i = 0; i < 20; i++) {
      use(learner, "other " + i, site -> site.moveTo("x".repeat(10_000)));
    }

    assertThat(expect(learner, "network", "members")).isEmpty();
    use(learner, "network", site -> assertThat(site.jar(1).headerFor("/")).isEmpty());
    use(learner, "network", site -> assertThat(site.jar(2).headerFor("/")).isEqualTo("id=7"));
  }

  @Test
  void pastTheBoundOnlyTheLearnersOldestSiteGoesAndTheyAreToldTwice() {
    long other = newLearner();
    use(other, "a", site -> site.moveTo("theirs"));
    for (String name : List.of("a", "b", "c", "d")) {
      assertThat(use(learner, name, site -> site.moveTo(LARGEST))).isEmpty();
    }

    assertThat(use(learner, "e", site -> site.moveTo(LARGEST)))
        .singleElement()
        .asString()
        .contains("5 MB", "your oldest site has lost its data");
    assertThat(expect(learner, "a", "")).singleElement().asString().contains("has started again");
    assertThat(expect(learner, "a", "")).isEmpty();
    assertThat(expect(learner, "b", LARGEST)).isEmpty();
    assertThat(expect(other, "a", "theirs")).isEmpty();
  }

  @Test
  void aChangedSampleKeepsTheDataAndSaysHowToGetTheNewOne() {
    use(learner, "network", site -> site.moveTo("members"));
    schema = "CREATE TABLE b (id INT)";

    assertThat(expect(learner, "network", "members"))
        .singleElement()
        .asString()
        .contains("Start again");
  }
}
