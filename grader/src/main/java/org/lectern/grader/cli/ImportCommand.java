package org.lectern.grader.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.author.create.QuestionImport;
import org.lectern.grader.text.TextFile;
import org.lectern.grader.text.UserFacingException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Imports questions from Moodle. */
@Command(
    name = "import",
    description =
        "Turns a GIFT, Aiken or Moodle XML file into Lectern's questions, and lists what it could not carry over.",
    footer = "%nExits with 0 if everything was carried over, 1 if some of it, and 2 if nothing.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ImportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "The questions, as Moodle exports them.")
  private Path file;

  @CommandLine.Option(
      names = "--into",
      paramLabel = "LESSON",
      description = "Add the questions to the end of this lesson's file, instead of printing them.")
  private @Nullable Path lesson;

  @Override
  public Integer call() {
    QuestionImport questions = QuestionImport.of(TextFile.readOrExplain(file), file);
    PrintWriter err = spec.commandLine().getErr();
    questions.losses().forEach(err::println);
    if (questions.blocks().isEmpty()) {
      throw new UserFacingException(
          file + ": there is no GIFT, Aiken or Moodle XML question here that Lectern can use.");
    }
    String text = String.join("\n", questions.blocks());
    if (lesson == null) {
      spec.commandLine().getOut().print(text);
    } else {
      append(lesson, text);
    }
    err.println("Questions imported: " + questions.blocks().size() + ".");
    return questions.losses().isEmpty() ? 0 : 1;
  }

  /**
   * The lesson may be in another encoding, so it is written again whole, and swapped in at once.
   */
  private static void append(Path lesson, String text) {
    String whole = TextFile.readOrExplain(lesson).stripTrailing() + "\n\n" + text;
    Path next = lesson.resolveSibling("." + lesson.getFileName() + ".new");
    try {
      Files.write(next, whole.getBytes(UTF_8));
      Files.move(next, lesson, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new UserFacingException(lesson + ": it cannot be written: " + e.getMessage(), e);
    }
  }
}
