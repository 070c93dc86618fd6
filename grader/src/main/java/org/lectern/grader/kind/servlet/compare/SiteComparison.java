package org.lectern.grader.kind.servlet.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.select.Selector;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.kind.shared.JavaOptions;
import org.lectern.grader.kind.shared.RequestOptions;
import org.lectern.grader.kind.shared.compare.CodeConstants;
import org.lectern.grader.kind.shared.compare.Discrepancy;
import org.lectern.grader.runtime.browser.headless.Page;
import org.lectern.grader.runtime.browser.headless.RecordedTest;
import org.lectern.grader.runtime.browser.headless.SiteStep;
import org.lectern.grader.runtime.container.SiteDeployment;
import org.lectern.grader.runtime.database.jdbc.JdbcServer;
import org.lectern.grader.runtime.jvm.guard.RunBudget;
import org.lectern.grader.runtime.jvm.run.CompiledProgram;
import org.lectern.grader.text.Spelling;

/** Compares websites with one solution, whose responses are worked out once. */
public final class SiteComparison {
  public static final String NAME = "agrees with the solution on other requests";

  /** Counts steps and not time, so that a busy machine gives the same verdict. */
  private static final int MAX_STEPS = 200;

  private static final int MAX_SHRINKS = 80;

  /** The search ends when an answer has done this much work over all requests. */
  private static final long MAX_WORK = 4 * RunBudget.STEPS;

  /** What the solution does at one step. */
  private record Expected(SiteStep step, @Nullable SeenPage page, List<String> changes) {}

  private record Found(List<Expected> steps, Mismatch mismatch) {}

  private final SiteDeployment deployment;
  private final RequestOptions options;
  private final CompiledProgram solution;
  private final Map<String, Set<String>> forms;
  private final CodeConstants spelt;
  private final KnownRequests known;
  private final FieldValues values;
  private final List<List<Expected>> sequences = new ArrayList<>();

  /**
   * Runs the solution, so the exercise's database must be in use.
   *
   * @param tests what the tests that are not hidden did on the solution's site
   */
  public SiteComparison(
      Exercise exercise,
      SiteDeployment deployment,
      CompiledProgram solution,
      CodeConstants spelt,
      List<RecordedTest> tests) {
    JavaOptions written = exercise.options(JavaOptions.class);
    this.options = Objects.requireNonNull(written.requests());
    this.deployment = deployment;
    this.solution = solution;
    this.forms = forms(tests);
    this.spelt = spelt;
    this.known =
        new KnownRequests(tests, exercise.solution(), Objects.requireNonNull(written.servlet()));
    checkOptions(known);
    SiteRunner runner = runner(solution, false);
    this.values = new FieldValues(known, options, exercise, spelt.strings());
    int room = MAX_STEPS;
    for (List<SiteStep> steps : new SequenceGenerator(known, values, options, runner).all()) {
      if (steps.size() <= room) {
        room -= steps.size();
        sequences.add(expected(runner, steps));
      }
    }
  }

  private void checkOptions(KnownRequests known) {
    for (String field : options.fields().keySet()) {
      if (!known.fieldNames().contains(field)) {
        throw new BrokenExerciseException(
            "exercise.md: fields names "
                + field
                + ", which no test sends."
                + Spelling.suggestion(field, known.fieldNames().stream().sorted().toList()));
      }
    }
    for (String selector : options.text()) {
      try {
        Selector.evaluatorOf(selector);
      } catch (IllegalStateException | IllegalArgumentException malformed) {
        throw new BrokenExerciseException(
            "exercise.md: in text, " + selector + " is no CSS selector.");
      }
    }
  }

  /** What the author should know. */
  public List<String> warnings() {
    List<SeenPage> pages =
        sequences.stream()
            .flatMap(List::stream)
            .flatMap(step -> Stream.ofNullable(step.page()))
            .toList();
    return options.text().stream()
        .filter(
            selector ->
                pages.stream()
                    .allMatch(page -> page.texts().getOrDefault(selector, List.of()).isEmpty()))
        .map(
            selector ->
                "text names " + selector + ", which matches no text on the solution's pages.")
        .toList();
  }

  /**
   * Looks for the shortest sequence on which the answer differs.
   *
   * @param tests what the tests did on the answer's site
   * @param constants those of the answer's code
   */
  public Optional<Discrepancy> compare(
      CompiledProgram answer, List<RecordedTest> tests, CodeConstants constants) {
    Map<String, Set<String>> own = forms(tests);
    List<List<Expected>> all = new ArrayList<>(sequences);
    all.addAll(around(constants.without(spelt)));
    Optional<Found> found = shortest(runner(answer, false), all, own);
    if (found.isPresent() && JdbcServer.hasDatabase()) {
      // What a learner is shown has happened in Derby.
      found =
          new Search(runner(answer, true))
              .difference(found.get().steps())
              .or(() -> shortest(runner(answer, true), all, own));
    }
    return found.map(each -> each.mismatch().after(steps(each.steps())));
  }

  private Optional<Found> shortest(
      SiteRunner answer, List<List<Expected>> all, Map<String, Set<String>> own) {
    Search search = new Search(answer);
    for (List<Expected> sequence : all) {
      if (sequence.stream().allMatch(each -> fits(each.step(), own))) {
        Optional<Found> found = search.difference(sequence);
        if (found.isPresent()) {
          return found.map(search::shrink);
        }
      }
    }
    return Optional.empty();
  }

  private static List<SiteStep> steps(List<Expected> sequence) {
    return sequence.stream().map(Expected::step).toList();
  }

  /** An answer may treat a value specially that the solution never mentions. */
  private List<List<Expected>> around(CodeConstants constants) {
    List<List<Expected>> made = new ArrayList<>();
    for (KnownRequests.Sent sent : known.typical()) {
      List<SiteStep> steps = new ArrayList<>(sent.before());
      values
          .withConstants(sent.request(), constants)
          .forEach(request -> steps.add(new SiteStep.Send(sent.step().visitor(), request)));
      if (steps.size() > sent.before().size()) {
        made.add(expected(runner(solution, false), steps));
      }
    }
    return made;
  }

  /** An answer whose own form goes elsewhere, or needs other fields, is not sent the solution's. */
  private boolean fits(SiteStep step, Map<String, Set<String>> own) {
    if (!(step instanceof SiteStep.Send send)) {
      return true;
    }
    String endpoint = send.request().endpoint();
    return Objects.equals(own.get(endpoint), forms.get(endpoint));
  }

  /** For each method and path, the names of the fields that the tests sent there. */
  private static Map<String, Set<String>> forms(List<RecordedTest> tests) {
    Map<String, Set<String>> forms = new HashMap<>();
    tests.stream()
        .flatMap(RecordedTest::requests)
        .forEach(
            request ->
                forms
                    .computeIfAbsent(request.endpoint(), unused -> new HashSet<>())
                    .addAll(request.names()));
    return forms;
  }

  private SiteRunner runner(CompiledProgram program, boolean inDerby) {
    return new SiteRunner(program, deployment, options.ignoredColumns(), inDerby);
  }

  /** Ends before a step on which the solution fails, since the task does not cover that. */
  private List<Expected> expected(SiteRunner runner, List<SiteStep> steps) {
    runner.restart();
    List<Expected> all = new ArrayList<>();
    for (SiteStep step : steps) {
      SiteRunner.Result result = runner.take(step);
      Page page = result.page();
      if (result.failure() != null || (page != null && page.status() >= 500)) {
        break;
      }
      all.add(
          new Expected(
              step, page == null ? null : SeenPage.of(page, options.text()), result.changes()));
    }
    return all;
  }

  private static Optional<Mismatch> mismatch(Expected expected, SiteRunner.Result actual) {
    if (actual.failure() != null) {
      return Optional.of(Mismatch.threw(actual.failure()));
    }
    Optional<Mismatch> onPage =
        expected.page() == null || actual.page() == null
            ? Optional.empty()
            : expected.page().mismatch(actual.page());
    if (expected.changes().equals(actual.changes())
        || onPage.filter(Mismatch::isOfStatus).isPresent()) {
      return onPage;
    }
    return Optional.of(
        new Mismatch(
            "leaves the wrong rows in the tables",
            listed(expected.changes()),
            listed(actual.changes())));
  }

  private static String listed(List<String> changes) {
    return changes.isEmpty() ? "no change" : String.join("\n          ", changes);
  }

  /** The search on one answer. */
  private final class Search {
    private final SiteRunner answer;
    private long workLeft = MAX_WORK;

    Search(SiteRunner answer) {
      this.answer = answer;
    }

    Optional<Found> difference(List<Expected> sequence) {
      answer.restart();
      for (int i = 0; i < sequence.size() && workLeft > 0; i++) {
        SiteRunner.Result result = answer.take(sequence.get(i).step());
        workLeft -= result.steps();
        Optional<Mismatch> mismatch = mismatch(sequence.get(i), result);
        if (mismatch.isPresent()) {
          return Optional.of(new Found(sequence.subList(0, i + 1), mismatch.get()));
        }
      }
      return Optional.empty();
    }

    /**
     * Drops runs of steps, from long runs to single steps, while the same kind of difference stays.
     */
    Found shrink(Found first) {
      SiteRunner reference = runner(solution, false);
      Found best = first;
      int tries = MAX_SHRINKS;
      for (int run = best.steps().size() - 1; run >= 1; run = run == 1 ? 0 : (run + 1) / 2) {
        for (int end = best.steps().size() - 1; end > 0 && tries > 0 && workLeft > 0; tries--) {
          List<SiteStep> fewer = new ArrayList<>(steps(best.steps()));
          int start = Math.max(0, end - run);
          fewer.subList(start, end).clear();
          Optional<Found> found = difference(expected(reference, fewer));
          if (found.isPresent() && found.get().mismatch().what().equals(first.mismatch().what())) {
            best = found.get();
          }
          end = Math.min(start, best.steps().size() - 1);
        }
      }
      return best;
    }
  }
}
