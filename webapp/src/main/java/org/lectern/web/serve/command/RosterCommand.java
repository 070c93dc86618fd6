package org.lectern.web.serve.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.lectern.grader.text.TextFile;
import org.lectern.grader.text.UserFacingException;
import org.lectern.web.store.classes.RosterEntry;
import org.lectern.web.teach.roster.Roster;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Prints the preview that the site shows before it imports a roster. */
@Command(
    name = "roster",
    description = "Previews a class list in CSV. Nothing is imported.",
    footer = "%nExits with 0 if it can be imported, 1 if not, and 2 if it cannot be opened.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class RosterCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @CommandLine.Option(
      names = "--domain",
      paramLabel = "DOMAIN",
      description = "Makes addresses of log-in names, such as Canvas's SIS Login ID.")
  private String domain = "";

  @Parameters(paramLabel = "FILE", description = "A list with a column of email addresses.")
  private Path file;

  @Override
  public Integer call() {
    Roster roster;
    try {
      roster = Roster.read(file.toString(), TextFile.bytes(file), domain);
    } catch (IOException e) {
      throw new UserFacingException(file + ": " + e.getMessage() + ".", e);
    }
    PrintWriter out = spec.commandLine().getOut();
    out.println(roster.summary());
    int width = roster.learners().stream().mapToInt(each -> each.email().length()).max().orElse(0);
    for (RosterEntry learner : roster.learners()) {
      out.printf("  %-" + width + "s  %s%n", learner.email(), learner.name());
    }
    roster.notes().forEach(out::println);
    roster.problems().forEach(out::println);
    return roster.sound() ? 0 : 1;
  }
}
