package org.lectern.web.store.classes;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.grader.course.Variant;
import org.lectern.grader.course.Variants;
import org.lectern.grader.verdict.Status;
import org.lectern.web.TestCourse;
import org.lectern.web.store.scoring.Points;
import org.lectern.web.store.work.Item;

class VariantsAndPoolsTest {
  private static final Variants TEN = heights(0, 10);

  private static Term term;

  private final LearnerVariants variants = term.store.variants();

  @BeforeAll
  static void open(@TempDir Path folder) {
    term = new Term(folder);
  }

  @AfterAll
  static void close() {
    term.close();
  }

  @BeforeEach
  void begin() {
    term.begin();
    term.store.useVariants(item -> TEN);
  }

  private static Variants heights(int from, int to) {
    return new Variants(
        List.of(
            IntStream.range(from, to)
                .mapToObj(n -> new Variant(Map.of("height", "" + n)))
                .toList()),
        Set.of("height"));
  }

  @Test
  void assignedWorkHasItsOwnDrawWhichNobodyCanChange() {
    List<Long> learners = Stream.generate(term::learner).limit(12).toList();
    term.now = Term.OPENS.minusSeconds(60);
    learners.forEach(learner -> assertThat(variants.change(learner, term.item, TEN)).isTrue());
    List<Variant> chosen = learners.stream().map(one -> variants.of(one, term.item, TEN)).toList();
    term.assign(0);
    assertThat(variants.change(learners.get(0), term.item, TEN)).isFalse();
    assertThat(term.store.learnerData().export(learners.get(0)).get("chosen_variants").toString())
        .contains(term.item.id())
        .doesNotContain("height");
    assertThat(learners).map(one -> variants.of(one, term.item, TEN)).isEqualTo(chosen);

    term.now = Term.OPENS;
    List<Variant> drawn = learners.stream().map(one -> variants.of(one, term.item, TEN)).toList();
    assertThat(drawn).isNotEqualTo(chosen);
    assertThat(Set.copyOf(drawn)).hasSizeGreaterThan(1);

    term.now = Term.SOLUTIONS;
    assertThat(variants.of(learners.get(0), term.item, TEN)).isEqualTo(drawn.get(0));
    assertThat(variants.change(learners.get(0), term.item, TEN)).isTrue();
    assertThat(variants.of(learners.get(0), term.item, TEN)).isEqualTo(TEN.after(drawn.get(0)));
  }

  @Test
  void anAnswerKeepsItsVariantWhenTheValuesChange() {
    long learner = term.learner();
    term.assign(0);
    Variant given = variants.of(learner, term.item, TEN);
    long answer = term.submit(learner).id();

    assertThat(term.store.answers().find(answer).orElseThrow().variant()).isEqualTo(given);
    assertThat(variants.of(learner, term.item, heights(10, 20))).isEqualTo(given);
  }

  @Test
  void aLearnerWhoAnsweredBeforeThereWereVariantsKeepsTheFirst() {
    long learner = term.learner();
    Assignment assignment = term.assign(0);
    term.store.useVariants(item -> Variants.NONE);
    term.answer(learner, Status.CORRECT);

    assertThat(variants.of(learner, term.item, heights(0, 200))).isEqualTo(TEN.first());
    assertThat(term.points(learner, assignment)).isEqualTo("10");
  }

  @Test
  void aGuestsVariantEarnsNoPointsInAnAssignment() {
    long learner = term.learner();
    Assignment assignment = term.assign(0);
    Variant own = variants.of(learner, term.item, TEN);
    long guest = term.store.learners().addGuest("cookie");
    term.answer(guest, Status.CORRECT);
    term.store.learnerData().move(guest, learner);

    assertThat(term.points(learner, assignment)).isEqualTo("0");
    assertThat(variants.of(learner, term.item, TEN)).isEqualTo(own);
  }

  private static List<AssignedTask> pool(int size) {
    return IntStream.range(0, size)
        .mapToObj(
            n ->
                new AssignedTask(TestCourse.exercise(term.item.id() + "-" + n), new Points(300), "")
                    .inPool(2))
        .toList();
  }

  @Test
  void onlyDrawnTasksCountAndTheyStayWhenThePoolGrows() {
    long learner = term.learner();
    Assignment plain = term.assign(0);
    Assignment assignment =
        plain.withTasks(Stream.concat(plain.tasks().stream(), pool(4).stream()).toList());
    term.teaching.assignments().update(assignment);
    for (AssignedTask task : assignment.tasks()) {
      term.item = task.item();
      term.answer(learner, Status.CORRECT);
    }
    term.item = plain.tasks().get(0).item();
    AssignmentResult result = term.teaching.gradebooks().of(term.room).column(0).get(0);
    List<Item> drawn = result.tasks().stream().map(AssignedTask::item).toList();

    assertThat(result.points()).hasToString("16").isEqualTo(assignment.possible());
    assertThat(result.finished()).isTrue();
    assertThat(term.teaching.rules().openedExercises(learner, term.item.course()))
        .containsExactlyInAnyOrderElementsOf(drawn.stream().map(Item::id).toList());

    Assignment grown =
        plain.withTasks(Stream.concat(plain.tasks().stream(), pool(40).stream()).toList());
    term.teaching.assignments().update(grown);
    assertThat(term.teaching.gradebooks().of(learner, grown).tasks())
        .map(AssignedTask::item)
        .isEqualTo(drawn);

    term.store.learnerData().delete(learner);
    assertThat(term.teaching.gradebooks().of(term.room).column(0).get(0).points())
        .hasToString("16");
  }
}
