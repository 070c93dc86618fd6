package org.lectern.grader.java.console;

import com.google.gson.Gson;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.java.console.Declared.Sort;
import org.lectern.grader.java.run.Instance;
import org.lectern.grader.java.run.Mishap;
import org.lectern.grader.java.run.Outcome;
import org.lectern.grader.java.run.Toolchain;
import org.lectern.grader.java.run.Whereabouts;
import org.lectern.grader.java.source.Refusal;
import org.lectern.grader.java.source.Snippet;
import org.lectern.grader.java.source.Source;
import org.lectern.grader.java.source.Token;
import org.lectern.grader.kind.Turn;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Position;
import org.lectern.grader.verdict.Status;

/** One turn of a Java console. An entry that fails changes nothing. */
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
  private final Transcript transcript = new Transcript();

  private JavaConsole(Toolchain toolchain, String state) {
    this.toolchain = toolchain;
    this.saved =
        state.isEmpty()
            ? new Saved(System.nanoTime(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>())
            : JSON.fromJson(state, Saved.class);
  }

  public static Turn.Result take(Toolchain toolchain, Turn turn, String code) {
    try {
      return new JavaConsole(toolchain, turn.state()).take(code);
    } catch (Refusal refusal) {
      return Turn.Result.failed(refusal.failure());
    } finally {
      Tape.eject();
      SteadyHashes.reset(0);
      Whereabouts.hideLines(0);
    }
  }

  private Turn.Result take(String code) throws Refusal {
    for (String entry : saved.entries) {
      Source source = Source.of(entry);
      transcript.add(source, shownVariables(source));
    }
    if (code.strip().matches("/\\w+")) {
      return command(code.strip());
    }
    if (saved.entries.size() == MAX_ENTRIES
        || String.join("", saved.entries).length() + code.length() > MAX_CODE_KILOBYTES << 10) {
      throw new Refusal(
          new Failure(
              Status.LIMIT,
              "The console is at its limit of %d entries or %d KB of code. /reset empties it."
                  .formatted(MAX_ENTRIES, MAX_CODE_KILOBYTES),
              null));
    }
    String entry = completed(code);
    Source source = Source.of(entry);
    refuseReturn(source);
    Turn.Result ran = run(source, entry, shownVariables(source));
    if (ran.failure() != null) {
      return ran;
    }
    saved.entries.add(entry);
    List<Turn.Name> names =
        transcript.declared().stream()
            .map(each -> new Turn.Name(each.name(), List.of(each.heading())))
            .toList();
    return new Turn.Result(ran.steps(), null, new Turn.After(JSON.toJson(saved), "", names));
  }

  private Turn.Result command(String command) throws Refusal {
    return switch (command) {
      case "/vars" ->
          run(Source.of(""), "", listed(Sort.VARIABLE).stream().map(Declared::name).toList());
      case "/methods" -> printing(headings(Sort.METHOD));
      case "/types" -> printing(headings(Sort.TYPE));
      case "/list" -> printing(String.join("\n", saved.entries));
      case "/reset" ->
          new Turn.Result(
              List.of(Turn.Step.printing("The console is empty again.")),
              null,
              new Turn.After("", "", List.of()));
      default -> throw new Refusal("The commands are /vars, /methods, /types, /list and /reset.");
    };
  }

  /** Runs the earlier entries unseen, then this one, and then prints some variables. */
  private Turn.Result run(Source source, String entry, List<String> shown) throws Refusal {
    transcript.begin(source);
    List<String> parts = new ArrayList<>(transcript.program());
    int offset = (int) String.join("", parts).chars().filter(c -> c == '\n').count();
    parts.add(entry + "\n");
    for (String name : shown) {
      parts.add("java.lang.System.out.print(\"" + name + " ==> \");\n" + name + "\n");
    }
    Instance instance;
    try {
      Source whole = Source.ofParts(parts).showingValues();
      instance =
          Replayable.of(toolchain.build(whole, transcript.variables()))
              .load()
              .interactive(saved.seed);
    } catch (Refusal refusal) {
      throw new Refusal(inEntry(refusal.failure(), offset));
    }
    AtomicInteger begun = new AtomicInteger();
    SeededRandom.reset(saved.seed);
    SteadyHashes.reset(saved.seed);
    Whereabouts.hideLines(offset);
    Tape.insert(
        saved.tape,
        saved.secondTape,
        () -> {
          begun.incrementAndGet();
          // What the last entry printed got its stand-ins, and must get the same ones again.
          SteadyHashes.replaceIn(instance.console().printed());
          instance.console().clear();
        });
    Outcome outcome = instance.runEntries();
    if (begun.get() <= saved.entries.size()) {
      throw new Refusal(
          "Entry "
              + begun
              + " no longer runs to its end, so the console cannot go on. "
              + "/list shows the entries, and /reset empties it.");
    }
    Failure failure = failure(outcome.mishap(), offset);
    String notes =
        failure != null
            ? ""
            : transcript.notes().stream()
                .map(note -> "|  " + note + "\n")
                .collect(Collectors.joining());
    return new Turn.Result(
        printing(notes + SteadyHashes.replaceIn(outcome.printed())).steps(), failure, null);
  }

  private static @Nullable Failure failure(@Nullable Mishap mishap, int offset) {
    if (mishap == null) {
      return null;
    }
    String advice =
        mishap.name().equals("STEPS")
            ? mishap.advice() + " The steps of earlier entries count too, until /reset."
            : mishap.isExit() ? "" : mishap.advice();
    String message = ("Your code " + mishap.sentence() + " " + advice).strip();
    return inEntry(new Failure(mishap.status(), message, mishap.position()), offset);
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
  private static String completed(String code) throws Refusal {
    String text = code.stripTrailing();
    if (text.matches("(?s)(.*\\n)?\\s*import\\s[\\w\\s.*]+")) {
      return text + ";";
    }
    Source source = Source.of(text);
    if (source.snippets().isEmpty()) {
      throw new Refusal("There is no code to run.");
    }
    Snippet last = source.snippets().get(source.snippets().size() - 1);
    Token end = source.tokens().get(source.tokens().size() - 1);
    boolean open =
        !end.is(";")
            && (last instanceof Snippet.Variables
                || (last instanceof Snippet.Statement && (!end.is("}") || assigned(last) != null)));
    return open ? text.substring(0, end.offset() + end.text().length()) + ";" : text;
  }

  /** It would skip all later entries. */
  private static void refuseReturn(Source source) throws Refusal {
    for (Snippet statement : source.snippets(Snippet.Statement.class)) {
      for (Token token : statement.tokens()) {
        if (token.isAny("->", "new")) {
          break;
        } else if (token.is("return")) {
          throw new Refusal(token.position(), "return belongs inside a method.");
        }
      }
    }
  }

  /** Those that the last snippet declares or assigns. */
  private List<String> shownVariables(Source source) {
    Snippet last = source.snippets().get(source.snippets().size() - 1);
    if (last instanceof Snippet.Variables) {
      return Declared.by(last).stream().map(Declared::name).toList();
    }
    Predicate<String> isAssigned = name -> name.equals(assigned(last));
    return listed(Sort.VARIABLE).stream().map(Declared::name).filter(isAssigned).toList();
  }

  private static @Nullable String assigned(Snippet statement) {
    List<Token> tokens = statement.tokens();
    return tokens.size() > 2 && tokens.get(1).isAny("=", "+=", "-=", "*=", "/=", "%=")
        ? tokens.get(0).text()
        : null;
  }

  private List<Declared> listed(Sort sort) {
    return transcript.declared().stream().filter(each -> each.sort() == sort).toList();
  }

  private String headings(Sort sort) {
    return listed(sort).stream().map(Declared::heading).collect(Collectors.joining("\n"));
  }

  private static Turn.Result printing(String text) {
    return new Turn.Result(
        text.isEmpty() ? List.of() : List.of(Turn.Step.printing(plain(text))), null, null);
  }

  private static String plain(String text) {
    return text.replaceAll(Pattern.quote(Transcript.REPLACED) + "\\d+", "");
  }
}
