package org.lectern.web.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.web.Crowd;
import org.lectern.web.Guest;
import org.lectern.web.Launched;
import org.lectern.web.Patience;
import org.lectern.web.TestCourse;
import org.lectern.web.grading.GradingLimits;
import org.lectern.web.serve.Site;
import org.lectern.web.store.Store;
import org.lectern.web.store.database.StoreLocation;

/** The single process loses nothing: not to {@code kill -9}, a backup, or a full disk. */
class CrashIT {
  private static final int LEARNERS = 12;

  @TempDir Path folder;

  private ProcessBuilder serve(int port) throws IOException {
    ProcessBuilder command =
        Launched.warCommand(folder, "serve", "--data", "data", "--port", Integer.toString(port));
    command.environment().put("LECTERN_COURSE", TestCourse.FOLDER.toString());
    command.environment().put("LECTERN_METRICS", "0");
    return command;
  }

  private String succeed(String... arguments) throws IOException {
    try (Launched command = Launched.war(folder, arguments)) {
      assertThat(command.exitCode()).as(command.output()).isZero();
      return command.output();
    }
  }

  @Test
  void answersOutliveAKillInMidLoadAndABackupUnderLoadRestores() throws Exception {
    try (Launched first = new Launched(serve(0), folder);
        Crowd crowd = new Crowd(first.address(), LEARNERS)) {
      crowd.awaitMoreVerdicts(2 * LEARNERS);
      assertThat(succeed("backup", "--data", "data", "backup.zip")).startsWith("Wrote ");

      // Frozen workers leave everyone with an answer that is acknowledged and has no verdict.
      List<ProcessHandle> workers = first.handle().descendants().toList();
      for (ProcessHandle worker : workers) {
        Launched.signal(worker, "STOP");
      }
      crowd.awaitEveryoneWaiting();
      first.kill();
      workers.forEach(ProcessHandle::destroyForcibly);

      try (Launched second = new Launched(serve(first.address().getPort()), folder)) {
        second.address();
        crowd.awaitMoreVerdicts(2 * LEARNERS);
        assertThat(crowd.surprises()).isEmpty();
        // This time while it is writing.
        second.kill();
      }
      try (Site third =
          Site.open(
              TestCourse.open(),
              new StoreLocation.Folder(folder.resolve("data")),
              GradingLimits.STANDARD,
              null)) {
        Patience.until(
            "an empty backlog",
            () -> Optional.of(third.store().answers().nextWaiting()).filter(List::isEmpty));
        crowd.assertNothingLostIn(third.store().jdbi());
      }
    }

    succeed("restore", "--data", "restored", "backup.zip");
    try (Store restored = Store.open(folder.resolve("restored"))) {
      List<Integer> counts =
          restored
              .jdbi()
              .withHandle(
                  handle ->
                      handle
                          .select(
                              """
                          SELECT COUNT(*) FROM answers WHERE status <> 'waiting'
                          UNION ALL SELECT COUNT(*) FROM verdicts""")
                          .mapTo(Integer.class)
                          .list());
      assertThat(counts.get(0)).isEqualTo(counts.get(1)).isGreaterThanOrEqualTo(2 * LEARNERS);
    }
    assertThat(folder.resolve("data")).isDirectoryNotContaining("glob:**/snapshot-*");
  }

  @Test
  void aFullDiskIsSaidSoAndLecternGoesOnWhenThereIsRoom() throws Exception {
    Path data = Files.createDirectory(folder.resolve("data")).toRealPath();
    ProcessBuilder command = serve(0);
    command
        .command()
        .addAll(
            0,
            List.of(
                "bwrap",
                "--die-with-parent",
                "--dev-bind",
                "/",
                "/",
                "--size",
                "16000000",
                "--tmpfs",
                data.toString()));
    command.environment().put("LECTERN_BUBBLEWRAP", "off");
    try (Launched server = new Launched(command, folder)) {
      Guest guest = new Guest(server.address());
      Guest.Reply kept = guest.graded(guest.submit(TestCourse.SQL, TestCourse.RIGHT_SQL));
      long java = server.handle().children().findFirst().orElseThrow().pid();
      Path filler = Path.of("/proc/" + java + "/root" + data, "filler");
      fill(filler);

      Guest.Reply refused = answerUntilRefused(guest);
      assertThat(refused.status()).as(server.output()).isEqualTo(507);
      assertThat(refused.texts(".headline")).containsExactly("The server's disk is full");
      assertThat(server.output()).contains("the disk is full");

      Files.delete(filler);
      Guest.Reply later =
          Patience.until(
              "an answer to be taken",
              () -> {
                Thread.sleep(1000);
                return Optional.of(guest.submit(TestCourse.SQL, TestCourse.NEARLY_RIGHT_SQL))
                    .filter(reply -> !reply.answerId().isEmpty());
              });
      assertThat(guest.graded(later).verdict()).isEqualTo("incorrect");
      assertThat(guest.get("answers/" + kept.answerId()).verdict()).isEqualTo("correct");
    }
  }

  private static void fill(Path file) throws IOException {
    try (OutputStream filler = Files.newOutputStream(file)) {
      assertThatThrownBy(() -> filler.write(new byte[16_000_000])).hasMessageContaining("No space");
    }
  }

  /** Derby has some room in hand. */
  private static Guest.Reply answerUntilRefused(Guest guest) {
    return IntStream.range(0, 50)
        .mapToObj(
            number ->
                guest.submit(TestCourse.SQL, "SELECT " + number + " -- " + "x".repeat(60_000)))
        .filter(reply -> reply.answerId().isEmpty())
        .findFirst()
        .orElseThrow();
  }
}
