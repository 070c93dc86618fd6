package org.lectern.web.serve.command;

import java.nio.file.Path;
import org.lectern.web.serve.settings.QuietLog;
import org.lectern.web.serve.settings.StoreOptions;
import org.lectern.web.store.backup.Backup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lectern backup}. */
@Command(
    name = "backup",
    description = "Writes all of the store to a file, also while Lectern is serving.")
public final class BackupCommand implements Runnable {
  @Mixin private StoreOptions store = new StoreOptions();
  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(paramLabel = "FILE", description = "The zip to write.")
  private Path file = Path.of("");

  @Override
  public void run() {
    QuietLog.install();
    spec.commandLine().getOut().println(Backup.write(store.location(Path.of("")), file));
  }
}
