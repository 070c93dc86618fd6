package org.lectern.grader.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Bubblewrap alone: a program with no allow-list, aimed at this test's own file and port. */
class BubblewrapTest {
  @TempDir Path folder;

  /** Prints what it could do. */
  static final class Reach {
    public static void main(String[] args) {
      System.out.print(new File(args[0]).canRead() ? "read " : "");
      System.out.print(new File(args[0]).delete() ? "write " : "");
      for (String place : List.of(args).subList(2, args.length)) {
        System.out.print(new File(place).canWrite() ? place + " " : "");
      }
      try {
        new Socket(InetAddress.getLoopbackAddress(), Integer.parseInt(args[1])).close();
        System.out.print("connect ");
      } catch (IOException refused) {
        // That is the wall at work.
      }
      System.out.print("done");
    }
  }

  @Test
  void hidesFilesAndTheNetworkAndLeavesNoRoomToWrite() throws Exception {
    Optional<Path> program = Bubblewrap.find();
    assumeTrue(program.isPresent(), "bubblewrap is not installed");
    Path javaHome = Path.of(System.getProperty("java.home")).toRealPath();
    Path classes = Path.of(Reach.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Path secret = Files.writeString(folder.resolve("secret"), "x");
    try (ServerSocket listener = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
      List<String> java =
          List.of(
              javaHome + "/bin/java",
              "-XX:-UsePerfData",
              "-cp",
              classes.toString(),
              Reach.class.getName(),
              secret.toString(),
              "" + listener.getLocalPort());
      List<String> walled =
          new ArrayList<>(Bubblewrap.command(program.get(), javaHome, List.of(classes)));
      walled.addAll(java);
      walled.addAll(List.of("/", "/tmp", "/dev", "/dev/shm"));
      String inside = output(walled);
      assumeTrue(
          !inside.matches("(?s)bwrap: .*(namespace|not permitted|Permission denied).*"), inside);
      assertThat(inside).isEqualTo("done");
      assertThat(output(java)).isEqualTo("read write connect done");
    }
  }

  @Test
  void refusalByAppArmorComesWithItsRemedy() {
    assertThat(Bubblewrap.failure("bwrap: setting up uid map: Permission denied\nmore"))
        .contains("uid map: Permission denied. On Ubuntu 24.04", "AppArmor profile");
    assertThat(Bubblewrap.failure("bwrap: No permissions to create new namespace"))
        .isEqualTo("it does not work here: bwrap: No permissions to create new namespace");
  }

  private static String output(List<String> command) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    return new String(builder.start().getInputStream().readAllBytes(), UTF_8);
  }
}
