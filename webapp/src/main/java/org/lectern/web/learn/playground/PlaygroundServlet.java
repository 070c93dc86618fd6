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
 * {@code /playground} and {@code /playground/NAME}: a console's page, and each {@code action} on
 * it.
 */
public final class PlaygroundServlet extends HttpServlet {
  private final ExerciseGate gate;
  private final Playground playground;

  /** What the page shows. */
  public record Page(
      PlaygroundConsole console,
      List<PlaygroundConsole> consoles,
      ConsoleEntry.After now,
      List<String> history,
      List<String> samples) {}

  public PlaygroundServlet(
      Workshop workshop, ExerciseGate gate, GradingService grading, Store store) {
    this.gate = gate;
    this.playground = new Playground(workshop, grading, store.consoles());
  }

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    Optional<Long> learner = Visitor.of(request).learner();
    List<PlaygroundConsole> consoles = playground.offered(learner);
    PlaygroundConsole console = choose(consoles, request);
    List<String> samples = SampleDatabases.names(gate, learner, console.spelling());
    Page page =
        new Page(
            console,
            consoles,
            playground.now(learner, console),
            playground.history(learner, console),
            samples);
    new JspView("learn/playground/page", page).render(request, response);
  }

  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    PlaygroundConsole console = choose(playground.offered(Visitor.of(request).learner()), request);
    PostedForm form = PostedForm.of(request);
    String action = form.required("action");
    if (!console.kind().queriesTables() && !List.of("run", "reset").contains(action)) {
      throw HttpException.malformed("This console has no action \"" + action + "\".");
    }
    long learner = Visitor.of(request).enrol();
    switch (action) {
      case "run" ->
          reply(
              console, playground.type(learner, console, form.required("code")), request, response);
      case "reset" -> {
        ConsoleEntry.Step step = ConsoleEntry.Step.printing("The console is empty again.");
        ConsoleEntry.Result result =
            new ConsoleEntry.Result(List.of(step), null, playground.reset(learner, console));
        ConsoleReply.view(console, result, List.of()).render(request, response);
      }
      case "sample" ->
          reply(
              console,
              playground.load(learner, console, sample(learner, console, form)),
              request,
              response);
      case "import" -> JspView.renderWhenReady(upload(learner, console, form), request, response);
      case "dump" ->
          Downloads.dump(playground.read(learner, console, "", ConsoleEntry.Purpose.DUMP))
              .render(request, response);
      case "csv" ->
          Downloads.csv(
                  playground.read(
                      learner, console, form.required("query"), ConsoleEntry.Purpose.TYPED))
              .render(request, response);
      default -> throw HttpException.malformed("There is no action \"" + action + "\".");
    }
  }

  private String sample(long learner, PlaygroundConsole console, PostedForm form) {
    String name = form.required("database");
    return SampleDatabases.script(gate, Optional.of(learner), console.spelling(), name)
        .orElseThrow(
            () ->
                HttpException.notFound(
                    "There is no sample database called \""
                        + name
                        + "\", or it is hidden for an assignment."));
  }

  private CompletableFuture<JspView> upload(
      long learner, PlaygroundConsole console, PostedForm form) {
    PostedForm.Upload file =
        form.upload("file").orElseThrow(() -> HttpException.malformed("Choose a file first."));
    try {
      if (file.name().toLowerCase(Locale.ROOT).endsWith(".sql")) {
        return playground
            .load(learner, console, DumpText.of(file.bytes()))
            .thenApply(result -> ConsoleReply.view(console, result, List.of()));
      }
      List<String> tables =
          playground.now(Optional.of(learner), console).names().stream()
              .map(ConsoleEntry.Name::name)
              .toList();
      CsvImport csv = CsvImport.of(file.name(), file.bytes(), console.spelling(), tables);
      return playground
          .load(learner, console, csv.script())
          .thenApply(result -> ConsoleReply.view(console, withoutPlace(result), csv.notes()));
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
      PlaygroundConsole console,
      CompletableFuture<ConsoleEntry.Result> result,
      HttpServletRequest request,
      HttpServletResponse response) {
    JspView.renderWhenReady(
        result.thenApply(done -> ConsoleReply.view(console, done, List.of())), request, response);
  }

  /** The first console is at the playground's own address too. */
  private static PlaygroundConsole choose(
      List<PlaygroundConsole> consoles, HttpServletRequest request) {
    String path = Objects.requireNonNullElse(request.getPathInfo(), "/");
    for (PlaygroundConsole console : consoles) {
      if (path.equals("/") || path.equals("/" + console.name())) {
        return console;
      }
    }
    List<String> titles = consoles.stream().map(console -> console.info().title()).toList();
    throw HttpException.notFound(
        "The playground has a " + String.join(" and a ", titles) + " console, and no other.");
  }
}
