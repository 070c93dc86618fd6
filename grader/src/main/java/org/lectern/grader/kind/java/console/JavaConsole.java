package org.lectern.grader.kind.java.console;

import com.google.gson.Gson;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.ConsoleEntry;
import org.lectern.grader.kind.java.console.ConsoleDeclaration.Sort;
import org.lectern.grader.runtime.jvm.run.ProgramInstance;
import org.lectern.grader.runtime.jvm.run.RunFailure;
import org.lectern.grader.runtime.jvm.run.RunOutcome;
import org.lectern.grader.runtime.jvm.run.RunningLocation;
import org.lectern.grader.runtime.jvm.run.Toolchain;
import org.lectern.grader.runtime.jvm.source.CodeRefusedException;
import org.lectern.grader.runtime.jvm.source.JavaSource;
import org.lectern.grader.runtime.jvm.source.JavaToken;
import org.lectern.grader.runtime.jvm.source.Snippet;
import org.lectern.grader.runtime.jvm.thread.ProgramThreads;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Position;
import org.lectern.grader.verdict.Status;

/** Runs one entry of a Java console. An entry that fails changes nothing. */
public final class JavaConsole {
  private static final int MAX_ENTRIES = 300;
  private static final int MAX_CODE_KILOBYTES = 64;
  private static final Gson JSON = new Gson();
  private static final Pattern LINE = Pattern.compile("( at l|L|\\bl)ine (\\d{1,9})");

  /** The state. Its names are stored, and must stay. Not every stored one has a second tape. */
  private record Saved(
      long seed, List<String> entries, List<String> tape, List<String> secondTape) {
    Saved {
      secondTape = Objects.requireNonNullElseGet(secondTape, ArrayList::new);
    }
  }

  private final Toolchain toolchain;
  private final Saved saved;
  private final ConsoleProgram program = new ConsoleProgram();

  private JavaConsole(Toolchain toolchain, String state) {
    this.toolchain = toolchain;
    this.saved =
        state.isEmpty()
            ? new Saved(System.nanoTime(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>())
            : JSON.fromJson(state, Saved.class);
  }

  public static ConsoleEntry.Result take(Toolchain toolchain, ConsoleEntry turn, String code) {
    try {
      return new JavaConsole(toolchain, turn.state()).take(code);
    } catch (CodeRefusedException refusal) {
      return ConsoleEntry.Result.failed(refusal.failure());
    } finally {
      ReplayLog.stop();
      RepeatableHashCodes.reset(0);
      RunningLocation.hideLines(0);
    }
  }

  private ConsoleEntry.Result take(String code) throws CodeRefusedException {
    for (String entry : saved.entries) {
      JavaSource source = JavaSource.of(entry);
      program.add(source, shownVariables(source));
    }
    if (code.strip().matches("/\\w+")) {
      return command(code.strip());
    }
    if (saved.entries.size() == MAX_ENTRIES
        || String.join("", saved.entries).length() + code.length() > MAX_CODE_KILOBYTES << 10) {
      throw new CodeRefusedException(
          new Failure(
              Status.LIMIT,
              "The console is at its limit of %d entries or %d KB of code. /reset empties it."
                  .formatted(MAX_ENTRIES, MAX_CODE_KILOBYTES),
              null));
    }
    String entry = completed(code);
    JavaSource source = JavaSource.of(entry);
    refuseReturn(source);
    ConsoleEntry.Result ran = run(source, entry, shownVariables(source));
    if (ran.failure() != null) {
      return ran;
    }
    saved.entries.add(entry);
    List<ConsoleEntry.Name> names =
        program.declared().stream()
            .map(each -> new ConsoleEntry.Name(each.name(), List.of(each.heading())))
            .toList();
    return new ConsoleEntry.Result(
        ran.steps(), null, new ConsoleEntry.After(JSON.toJson(saved), "", names));
  }

  private ConsoleEntry.Result command(String command) throws CodeRefusedException {
    return switch (command) {
      case "/vars" -> run(JavaSource.of(""), "", variables());
      case "/methods" -> printing(headings(Sort.METHOD));
      case "/types" -> printing(headings(Sort.TYPE));
      case "/list" -> printing(String.join("\n", saved.entries));
      case "/reset" ->
          new ConsoleEntry.Result(
              List.of(ConsoleEntry.Step.printing("The console is empty again.")),
              null,
              new ConsoleEntry.After("", "", List.of()));
      default ->
          throw new CodeRefusedException(
              "The commands are /vars, /methods, /types, /list and /reset.");
    };
  }

  /** Runs the earlier entries unseen, then this one, and then prints some variables. */
  private ConsoleEntry.Result run(JavaSource source, String entry, List<String> shown)
      throws CodeRefusedException {
    program.begin(source);
    List<String> parts = new ArrayList<>(program.program());
    int offset = (int) String.join("", parts).chars().filter(c -> c == '\n').count();
    parts.add(entry + "\n");
    for (String name : shown) {
      parts.add("java.lang.System.out.print(\"" + name + " ==> \");\n" + name + "\n");
    }
    ProgramInstance instance;
    try {
      JavaSource whole = JavaSource.ofParts(parts).showingValues();
      instance =
          ReplayClassRewriter.of(toolchain.build(whole, program.variables()))
              .load()
              .interactive(saved.seed);
    } catch (CodeRefusedException refusal) {
      throw new CodeRefusedException(inEntry(refusal.failure(), offset));
    }
    AtomicInteger begun = new AtomicInteger();
    SeededRandom.reset(saved.seed);
    RepeatableHashCodes.reset(saved.seed);
    RunningLocation.hideLines(offset);
    ReplayLog.start(
        saved.tape,
        saved.secondTape,
        () -> {
          ProgramThreads.settle(false);
          begun.incrementAndGet();
          // What the last entry printed got its stand-ins, and must get the same ones again.
          RepeatableHashCodes.replaceIn(instance.console().printed());
          instance.console().clear();
        });
    RunOutcome outcome = instance.runEntries();
    if (begun.get() <= saved.entries.size()) {
      throw new CodeRefusedException(
          "Entry "
              + begun
              + " no longer runs to its end, so the console cannot go on. "
              + "/list shows the entries, and /reset empties it.");
    }
    Failure failure = failure(outcome.failure(), offset);
    StringBuilder text = new StringBuilder();
    if (failure == null) {
      program.notes().forEach(note -> text.append("|  ").append(note).append('\n'));
    }
    text.append(RepeatableHashCodes.replaceIn(outcome.printed()));
    return new ConsoleEntry.Result(printing(text.toString()).steps(), failure, null);
  }

  private static @Nullable Failure failure(@Nullable RunFailure failure, int offset) {
    if (failure == null) {
      return null;
    }
    String advice =
        failure.name().equals("STEPS")
            ? failure.advice() + " The steps of earlier entries count too, until /reset."
            : failure.isExit() ? "" : failure.advice();
    return inEntry(failure.withAdvice(advice), offset);
  }

  /** Counts lines from the start of the new entry. */
  private static Failure inEntry(Failure failure, int offset) {
    Position at = failure.position();
    if (at == null) {
      return new Failure(failure.status(), plain(failure.message()), null);
    }
    String message =
        LINE.matcher(failure.message())
            .replaceAll(
                found -> {
                  int line = Integer.parseInt(found.group(2));
                  if (line > offset) {
                    return found.group(1) + "ine " + (line - offset);
                  }
                  return line != at.line()
                      ? found.group()
                      : found.group(1).equals("L") ? "In an earlier entry" : " in an earlier entry";
                });
    return new Failure(
        failure.status(),
        plain(message),
        at.line() > offset ? new Position(at.line() - offset, at.column()) : null);
  }

  /** As in JShell, the last semicolon may be left out. */
  private static String completed(String code) throws CodeRefusedException {
    String text = code.stripTrailing();
    if (text.matches("(?s)(.*\\n)?\\s*import\\s[\\w\\s.*]+")) {
      return text + ";";
    }
    JavaSource source = JavaSource.of(text);
    if (source.snippets().isEmpty()) {
      throw new CodeRefusedException("There is no code to run.");
    }
    Snippet last = source.snippets().get(source.snippets().size() - 1);
    JavaToken end = source.tokens().get(source.tokens().size() - 1);
    boolean open =
        !end.is(";")
            && (last instanceof Snippet.Variables
                || (last instanceof Snippet.Statement && (!end.is("}") || assigned(last) != null)));
    return open ? text.substring(0, end.offset() + end.text().length()) + ";" : text;
  }

  /** It would skip all later entries. */
  private static void refuseReturn(JavaSource source) throws CodeRefusedException {
    for (Snippet statement : source.snippets(Snippet.Statement.class)) {
      for (JavaToken token : statement.tokens()) {
        if (token.isAny("->", "new")) {
          break;
        } else if (token.is("return")) {
          throw new CodeRefusedException(token.position(), "return belongs inside a method.");
        }
      }
    }
  }

  /** Those that the last snippet declares or assigns. */
  private List<String> shownVariables(JavaSource source) {
    Snippet last = source.snippets().get(source.snippets().size() - 1);
    if (last instanceof Snippet.Variables) {
      return ConsoleDeclaration.by(last).stream().map(ConsoleDeclaration::name).toList();
    }
    return variables().stream().filter(name -> name.equals(assigned(last))).toList();
  }

  private List<String> variables() {
    return listed(Sort.VARIABLE).stream().map(ConsoleDeclaration::name).toList();
  }

  private static @Nullable String assigned(Snippet statement) {
    List<JavaToken> tokens = statement.tokens();
    return tokens.size() > 2 && tokens.get(1).isAny("=", "+=", "-=", "*=", "/=", "%=")
        ? tokens.get(0).text()
        : null;
  }

  private List<ConsoleDeclaration> listed(Sort sort) {
    return program.declared().stream().filter(each -> each.sort() == sort).toList();
  }

  private String headings(Sort sort) {
    return listed(sort).stream().map(ConsoleDeclaration::heading).collect(Collectors.joining("\n"));
  }

  private static ConsoleEntry.Result printing(String text) {
    return new ConsoleEntry.Result(
        text.isEmpty() ? List.of() : List.of(ConsoleEntry.Step.printing(plain(text))), null, null);
  }

  private static String plain(String text) {
    return text.replaceAll(Pattern.quote(ConsoleProgram.REPLACED) + "\\d+", "");
  }
}
