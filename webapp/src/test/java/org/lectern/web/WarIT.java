package org.lectern.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The WAR, copied to an empty folder and run with {@code java -jar}. */
@Tag("slow")
class WarIT {
  @TempDir static Path folder;

  private static void assertRefused(String message, String... arguments) throws IOException {
    try (Launched refused = Launched.war(folder, arguments)) {
      assertThat(refused.exitCode()).isEqualTo(2);
      assertThat(refused.output().lines()).singleElement().asString().contains(message);
    }
  }

  @Test
  void itServesItsOwnCourseQuietlyAndLosesNothingWhenKilled() throws Exception {
    Guest guest;
    try (Launched first = Launched.war(folder, "serve", "--port", "0")) {
      URI address = first.address();
      guest = new Guest(address);
      OwnCourse.solveOneOfEachKind(guest);

      assertThat(first.output()).doesNotContain("WARNING");
      assertThat(address).hasHost("127.0.0.1");
      assertThat(guest.get("org/lectern/web/Bootstrap.class").status()).isEqualTo(404);
      assertThat(guest.get("assets/0/ace/ace.js").status()).isEqualTo(200);
      assertRefused(
          "Port " + address.getPort() + " is already in use",
          "serve",
          "--port",
          "" + address.getPort());
      assertRefused("Another Lectern is using the data folder", "serve", "--port", "0");
      first.kill();
    }

    Launched second = Launched.war(folder, "serve", "--port", "0");
    try (second) {
      guest.moveTo(second.address());
      assertThat(
              guest.get("").texts(".entry-count").stream()
                  .mapToInt(count -> Integer.parseInt(count.split(" ")[0]))
                  .sum())
          .isEqualTo(4);
    }
    assertThat(second.output().lines().map(line -> line.replaceFirst("\\W.*", "")))
        .containsExactly("Sandbox", "Answers", "To", "Serving", "Lectern");
  }

  @Test
  void aBadSettingIsOneLine() throws IOException {
    assertRefused("from 0 to 65535", "serve", "--port", "70000");
    assertRefused("nowhere", "serve", "--port", "0", "--course", "nowhere");
  }

  @Test
  void gradeSaysThatItRunsWithoutBubblewrap() throws IOException {
    Files.writeString(folder.resolve("answer.sql"), TestCourse.RIGHT_SQL);
    ProcessBuilder command = Launched.warCommand(folder, "grade", TestCourse.SQL, "answer.sql");
    command.environment().put("LECTERN_COURSE", TestCourse.FOLDER.toString());
    command.environment().put("PATH", "");

    try (Launched grade = new Launched(command, folder)) {
      assertThat(grade.exitCode()).as(grade.output()).isZero();
      assertThat(grade.output())
          .contains("without its outer layer. No bubblewrap: it is not installed.");
    }
  }

  @Test
  void anotherCommandLoadsNeitherTomcatNorTheStore() throws IOException {
    Files.writeString(folder.resolve("answer.jsh"), TestCourse.RIGHT_JAVA);

    try (Launched grade =
        Launched.war(
            folder,
            "grade",
            "--course",
            TestCourse.FOLDER.toString(),
            TestCourse.JAVA,
            "answer.jsh")) {
      assertThat(grade.exitCode()).as(grade.output()).isZero();
    }
    assertThat(Files.readString(folder.resolve("classes.txt")))
        .contains("org.lectern.web.Main")
        .doesNotContain("org.apache.catalina", "org.flywaydb", "jakarta.");
  }
}
