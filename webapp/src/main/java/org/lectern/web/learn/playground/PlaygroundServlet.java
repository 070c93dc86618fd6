package org.lectern.web.learn.playground;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.lectern.grader.kind.ConsoleEntry;
import org.lectern.grader.kind.Kind;
import org.lectern.grader.text.DumpText;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.workshop.Workshop;
import org.lectern.web.access.ExerciseGate;
import org.lectern.web.access.Visitor;
import org.lectern.web.grading.GradingService;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.JspView;
import org.lectern.web.http.PostedForm;
import org.lectern.web.store.Store;

/**
 * {@code /playground} and {@code /playground/KIND}: a console's page, and each {@code action} on
 * it.
 */
public final class PlaygroundServlet extends HttpServlet {
  private final ExerciseGate gate;
  private final Playground playground;
  private final List<Kind> consoles;
  private final Kind tables;

  /** What the page shows. */
  public record Page(
      Kind kind,
      List<Kind> consoles,
      ConsoleEntry.After now,
      List<String> history,
      List<String> samples) {}

  public PlaygroundServlet(
      Workshop workshop, ExerciseGate gate, GradingService grading, Store store) {
    this.gate = gate;
    this.consoles = workshop.kinds().stream().filter(kind -> kind.console() != null).toList();
    this.tables = consoles.stream().filter(Kind::queriesTables).findFirst().orElseThrow();
    this.playground = new Playground(workshop, grading, store.consoles(), tables);
  }

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    Kind kind = kind(request);
    Optional<Long> learner = Visitor.of(request).learner();
    List<String> samples = SampleDatabases.names(gate, learner);
    Page page =
        new Page(
            kind,
            consoles,
            playground.now(learner, kind),
            playground.history(learner, kind),
            samples);
    new JspView("learn/playground/page", page).render(request, response);
  }

  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    Kind kind = kind(request);
    PostedForm form = PostedForm.of(request);
    String action = form.required("action");
    long learner = Visitor.of(request).enrol();
    switch (action) {
      case "run" ->
          reply(kind, playground.type(learner, kind, form.required("code")), request, response);
      case "reset" -> {
        ConsoleEntry.Step step = ConsoleEntry.Step.printing("The console is empty again.");
        ConsoleEntry.Result result =
            new ConsoleEntry.Result(List.of(step), null, playground.reset(learner, kind));
        ConsoleReply.view(kind, result, List.of()).render(request, response);
      }
      case "sample" ->
          reply(tables, playground.load(learner, sample(learner, form)), request, response);
      case "import" -> JspView.renderWhenReady(upload(learner, form), request, response);
      case "dump" ->
          Downloads.dump(playground.read(learner, "", ConsoleEntry.Purpose.DUMP))
              .render(request, response);
      case "csv" ->
          Downloads.csv(
                  playground.read(learner, form.required("query"), ConsoleEntry.Purpose.TYPED))
              .render(request, response);
      default -> throw HttpException.malformed("There is no action \"" + action + "\".");
    }
  }

  private String sample(long learner, PostedForm form) {
    String name = form.required("database");
    return SampleDatabases.script(gate, Optional.of(learner), name)
        .orElseThrow(
            () ->
                HttpException.notFound(
                    "There is no sample database called \""
                        + name
                        + "\", or it is hidden for an assignment."));
  }

  private CompletableFuture<JspView> upload(long learner, PostedForm form) {
    PostedForm.Upload file =
        form.upload("file").orElseThrow(() -> HttpException.malformed("Choose a file first."));
    try {
      if (file.name().toLowerCase(Locale.ROOT).endsWith(".sql")) {
        return playground
            .load(learner, DumpText.of(file.bytes()))
            .thenApply(result -> ConsoleReply.view(tables, result, List.of()));
      }
      CsvImport csv = CsvImport.of(file.name(), file.bytes());
      return playground
          .load(learner, csv.script())
          .thenApply(result -> ConsoleReply.view(tables, withoutPlace(result), csv.notes()));
    } catch (IOException e) {
      throw new HttpException(
          422, "Nothing was imported", file.name() + ": " + e.getMessage() + ".");
    }
  }

  /** The learner never saw the script that a CSV file became. */
  private static ConsoleEntry.Result withoutPlace(ConsoleEntry.Result result) {
    Failure failure = result.failure();
    if (failure == null) {
      return result;
    }
    String message = failure.message().replaceFirst(" at line \\d+, column \\d+", "");
    return ConsoleEntry.Result.failed(new Failure(failure.status(), message, null));
  }

  private static void reply(
      Kind kind,
      CompletableFuture<ConsoleEntry.Result> result,
      HttpServletRequest request,
      HttpServletResponse response) {
    JspView.renderWhenReady(
        result.thenApply(done -> ConsoleReply.view(kind, done, List.of())), request, response);
  }

  /** The first console is at the playground's own address, and each other one beneath it. */
  private Kind kind(HttpServletRequest request) {
    String path = Objects.requireNonNullElse(request.getPathInfo(), "/");
    for (Kind kind : consoles) {
      if (path.equals(kind.equals(consoles.get(0)) ? "/" : "/" + kind.name())) {
        return kind;
      }
    }
    List<String> titles =
        consoles.stream().map(kind -> Objects.requireNonNull(kind.console()).title()).toList();
    throw HttpException.notFound(
        "The playground has a " + String.join(" and a ", titles) + " console, and no other.");
  }
}
