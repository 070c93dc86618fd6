package org.lectern.web.serve.command;

import java.nio.file.Path;
import java.time.Clock;
import org.lectern.grader.text.UserFacingException;
import org.lectern.web.serve.settings.QuietLog;
import org.lectern.web.serve.settings.StoreOptions;
import org.lectern.web.store.Store;
import org.lectern.web.store.people.Account;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lectern reset-link}, for an owner who has lost their password. */
@Command(
    name = "reset-link",
    description =
        "Prints a link that sets an account's password. With a data folder, stop Lectern first.")
public final class ResetLinkCommand implements Runnable {
  @Mixin private StoreOptions options = new StoreOptions();
  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(paramLabel = "EMAIL", description = "The account's address.")
  private String email = "";

  @Override
  public void run() {
    QuietLog.install();
    try (Store store = Store.open(options.location(Path.of("")), Clock.systemUTC())) {
      Account account =
          store
              .accounts()
              .byEmail(email)
              .orElseThrow(
                  () ->
                      new UserFacingException(
                          "No account has the address " + email + " in " + store.place() + "."));
      String path = store.links().forReset(account, null);
      spec.commandLine()
          .getOut()
          .println("With the site's own address for SITE, open SITE/" + path);
    }
  }
}
