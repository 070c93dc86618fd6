package org.lectern.grader.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.util.Objects;
import org.lectern.grader.course.CourseException;
import org.lectern.grader.text.UserFacingException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code lectern} command. It turns a subcommand's exception into a message and exit code. */
@Command(
    name = "lectern",
    description = "Serves, checks and grades a course on database-backed web programming.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = RootCommand.Version.class,
    subcommands = {
      CheckCommand.class,
      GradeCommand.class,
      RunCommand.class,
      SimilarCommand.class,
      NewCommand.class,
      ImportCommand.class,
      ExportCommand.class
    })
public final class RootCommand {
  static final int EXIT_ERROR = 2;

  private RootCommand() {}

  public static void main(String[] args) {
    System.exit(execute(commandLine(), args));
  }

  /** The grader's commands, writing UTF-8 to the real streams. */
  public static CommandLine commandLine() {
    return new CommandLine(new RootCommand())
        .setOut(writer(FileDescriptor.out))
        .setErr(writer(FileDescriptor.err));
  }

  /** Runs a command, and gives its exit code. */
  public static int execute(CommandLine commandLine, String... args) {
    // Set again, so that a subcommand added since gets them too.
    commandLine.setOut(commandLine.getOut()).setErr(commandLine.getErr());
    commandLine.setExpandAtFiles(false).setExecutionExceptionHandler(RootCommand::explain);
    int code = commandLine.execute(args);
    commandLine.getOut().flush();
    commandLine.getErr().flush();
    return code;
  }

  private static int explain(
      Exception failure, CommandLine command, CommandLine.ParseResult parsed) {
    if (failure instanceof UserFacingException || failure instanceof CourseException) {
      command.getErr().println(failure.getMessage());
    } else {
      command.getErr().println("Lectern itself failed. Please report this:");
      failure.printStackTrace(command.getErr());
    }
    return EXIT_ERROR;
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), true, UTF_8);
  }

  /** The version that the build wrote into the jar. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "Lectern "
            + Objects.requireNonNullElse(
                RootCommand.class.getPackage().getImplementationVersion(), "(not packaged)")
      };
    }
  }
}
