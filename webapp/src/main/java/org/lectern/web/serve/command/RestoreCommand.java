package org.lectern.web.serve.command;

import java.nio.file.Path;
import org.lectern.web.serve.settings.QuietLog;
import org.lectern.web.serve.settings.StoreOptions;
import org.lectern.web.store.backup.Restore;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lectern restore}. */
@Command(
    name = "restore",
    description = "Loads a backup into a new data folder or an empty database.")
public final class RestoreCommand implements Runnable {
  @Mixin private StoreOptions store = new StoreOptions();
  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(paramLabel = "FILE", description = "What lectern backup wrote.")
  private Path file = Path.of("");

  @Override
  public void run() {
    QuietLog.install();
    spec.commandLine().getOut().println(Restore.read(file, store.location(Path.of(""))));
  }
}
