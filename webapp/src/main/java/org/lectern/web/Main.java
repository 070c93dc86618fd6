package org.lectern.web;

import org.lectern.grader.cli.Lectern;
import org.lectern.web.account.ResetLinkCommand;
import org.lectern.web.backup.BackupCommand;
import org.lectern.web.backup.RestoreCommand;
import org.lectern.web.serve.ServeCommand;
import org.lectern.web.serve.WorkerCommand;
import picocli.CommandLine;

/** The whole command line: the grader's commands, and the site's. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    CommandLine lectern = Lectern.commandLine();
    // Describing a command takes time, which grading one answer should not spend.
    if (args.length == 0 || !lectern.getSubcommands().containsKey(args[0])) {
      lectern
          .addSubcommand(new ServeCommand())
          .addSubcommand(new WorkerCommand())
          .addSubcommand(new BackupCommand())
          .addSubcommand(new RestoreCommand())
          .addSubcommand(new ResetLinkCommand());
    }
    System.exit(Lectern.execute(lectern, args));
  }
}
