package org.lectern.web;

import org.lectern.grader.cli.RootCommand;
import org.lectern.web.serve.command.BackupCommand;
import org.lectern.web.serve.command.ResetLinkCommand;
import org.lectern.web.serve.command.RestoreCommand;
import org.lectern.web.serve.command.RosterCommand;
import org.lectern.web.serve.command.ServeCommand;
import org.lectern.web.serve.command.WorkerCommand;
import picocli.CommandLine;

/** The whole command line: the grader's commands, and the site's. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    CommandLine lectern = RootCommand.commandLine();
    // Describing a command takes time, which grading one answer should not spend.
    if (args.length == 0 || !lectern.getSubcommands().containsKey(args[0])) {
      lectern
          .addSubcommand(new RosterCommand())
          .addSubcommand(new ServeCommand())
          .addSubcommand(new WorkerCommand())
          .addSubcommand(new BackupCommand())
          .addSubcommand(new RestoreCommand())
          .addSubcommand(new ResetLinkCommand());
    }
    System.exit(RootCommand.execute(lectern, args));
  }
}
