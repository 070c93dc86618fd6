package org.lectern.web.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.web.Guest;
import org.lectern.web.Launched;
import org.lectern.web.TestCourse;

/** The manual's TLS addresses, on a PostgreSQL and a RabbitMQ that take nothing but TLS. */
class TlsIT {
  private static final String STORE_PASSWORD = "changeit";
  private static final List<String> TRUSTING =
      List.of(
          "-Djavax.net.ssl.trustStore=trusted.p12",
          "-Djavax.net.ssl.trustStorePassword=" + STORE_PASSWORD);

  @TempDir static Path folder;
  private static PrivatePostgres postgres;
  private static PrivateRabbit rabbit;

  @BeforeAll
  static void startServers() throws Exception {
    postgres = new PrivatePostgres(true);
    rabbit = new PrivateRabbit(true);
    KeyStore trusted = KeyStore.getInstance("PKCS12");
    trusted.load(null, null);
    for (PrivateServer server : List.of(postgres, rabbit)) {
      try (InputStream in = Files.newInputStream(server.certificate())) {
        trusted.setCertificateEntry(
            "port " + server.port(),
            CertificateFactory.getInstance("X.509").generateCertificate(in));
      }
    }
    try (OutputStream out = Files.newOutputStream(folder.resolve("trusted.p12"))) {
      trusted.store(out, STORE_PASSWORD.toCharArray());
    }
  }

  @AfterAll
  static void stopServers() throws Exception {
    postgres.stop();
    rabbit.stop();
  }

  private static String database(String host) {
    return postgres.url("postgres").replace("127.0.0.1", host) + "&sslmode=verify-full";
  }

  private static String broker(String host) {
    return rabbit.url().replace("amqp:", "amqps:").replace("127.0.0.1", host);
  }

  private static Launched launch(List<String> javaOptions, String... arguments) throws IOException {
    ProcessBuilder command = Launched.warCommand(folder, arguments);
    command.command().addAll(1, javaOptions);
    command.command().add(1, "-Duser.home=" + folder);
    command.environment().put("LECTERN_COURSE", TestCourse.FOLDER.toString());
    command.environment().put("LECTERN_PORT", "0");
    return new Launched(command, folder);
  }

  private static String refusal(List<String> javaOptions, String... arguments) throws IOException {
    try (Launched refused = launch(javaOptions, arguments)) {
      assertThat(refused.exitCode()).as(refused.output()).isEqualTo(2);
      return refused.output();
    }
  }

  @Test
  void anAnswerIsStoredAndGradedOverTls() throws Exception {
    String broker = broker("localhost");
    try (Launched worker = launch(TRUSTING, "worker", "--broker", broker);
        Launched web =
            launch(TRUSTING, "serve", "--broker", broker, "--database", database("localhost"))) {
      Guest guest = new Guest(web.address());

      assertThat(guest.graded(guest.submit(TestCourse.SQL, TestCourse.RIGHT_SQL)).verdict())
          .as(worker.output())
          .isEqualTo("correct");
    }
  }

  @Test
  void theAddressCanNameTheDatabasesCertificate() throws Exception {
    String database = database("localhost") + "&sslrootcert=" + postgres.certificate();
    try (Launched web = launch(List.of(), "serve", "--database", database)) {
      assertThat(web.await("kept in (.*)")).startsWith("PostgreSQL at localhost");
    }
  }

  @Test
  void anUntrustedCertificateIsRefused() throws IOException {
    assertThat(refusal(List.of(), "serve", "--database", database("localhost")))
        .contains("not signed by a trusted authority");
    assertThat(refusal(List.of(), "worker", "--broker", broker("localhost")))
        .contains("not signed by a trusted authority");
  }

  @Test
  void aCertificateForAnotherHostIsRefused() throws IOException {
    assertThat(refusal(TRUSTING, "serve", "--database", database("127.0.0.1")))
        .contains("hostname 127.0.0.1 could not be verified");
    assertThat(refusal(TRUSTING, "worker", "--broker", broker("127.0.0.1")))
        .contains("matching IP address 127.0.0.1");
  }
}
