package org.lectern.web.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.web.Launched;
import org.lectern.web.TestCourse;

/** Whatever stops a node from starting is one line, without the password. */
class StartUpIT {
  private static final String SECRET = PrivateServer.PASSWORD;

  @TempDir static Path folder;

  private static void assertRefused(String message, String... arguments) throws IOException {
    ProcessBuilder command = Launched.warCommand(folder, arguments);
    command.environment().put("LECTERN_COURSE", TestCourse.FOLDER.toString());
    command.environment().put("LECTERN_PORT", "0");
    try (Launched refused = new Launched(command, folder)) {
      assertThat(refused.exitCode()).as(refused.output()).isEqualTo(2);
      assertThat(refused.output().lines())
          .singleElement()
          .asString()
          .contains(message)
          .doesNotContain(SECRET);
    }
  }

  @Test
  void aDatabaseThatCannotBeUsedIsNamedWithTheCause() throws IOException {
    PrivatePostgres postgres = PrivatePostgres.shared();
    String closed = "127.0.0.1:" + PrivateServer.freePorts(1).get(0);

    assertRefused(
        "PostgreSQL at " + closed + "/db: Connection refused.",
        "serve",
        "--database",
        "jdbc:postgresql://" + closed + "/db?password=" + SECRET);
    assertRefused(
        "password authentication failed", "serve", "--database", postgres.url("db") + "x");
    assertRefused("\"absent\" does not exist", "serve", "--database", postgres.url("absent"));
    assertRefused(
        "must have the form",
        "serve",
        "--database",
        "jdbc:postgresql://me:" + SECRET + "@" + closed + "/db");
  }

  @Test
  void aBrokerThatCannotBeUsedIsNamedWithTheCause() throws Exception {
    String url = PrivateRabbit.shared().url();
    String closed = "127.0.0.1:" + PrivateServer.freePorts(1).get(0);

    assertRefused(
        "Cannot reach RabbitMQ at " + closed + ": Connection refused.",
        "serve",
        "--broker",
        "amqp://me:" + SECRET + "@" + closed);
    assertRefused("refuses the user or the password", "worker", "--broker", url.replace("@", "x@"));
    assertRefused("vhost absent not found", "worker", "--broker", url + "/absent");
    assertRefused("must have the form", "worker", "--broker", url.replace("@", "@@"));
    assertRefused("needs RabbitMQ's URL", "worker");
  }
}
