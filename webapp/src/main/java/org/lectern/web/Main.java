package org.lectern.web;

import org.lectern.grader.cli.Lectern;
import org.lectern.web.serve.ServeCommand;

/** The whole command line: the grader's commands, and {@code serve}. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.exit(Lectern.execute(Lectern.commandLine().addSubcommand(new ServeCommand()), args));
  }
}
