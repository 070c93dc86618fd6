package org.lectern.web.cluster;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.apache.catalina.startup.ExpandWar;
import org.jspecify.annotations.Nullable;
import org.lectern.web.Launched;

/** One of the scripts in {@code .ci}, on free ports of loopback. It ends with the tests' JVM. */
abstract class PrivateServer {
  /** Every server's. No log may hold it. */
  static final String PASSWORD = "secret-" + UUID.randomUUID();

  private final Path folder;
  private final List<String> command = new ArrayList<>();
  private final List<Integer> ports;
  private final String readyWords;
  private final String stopSignal;
  private final boolean tls;
  private @Nullable Launched running;

  PrivateServer(String script, int portCount, String readyWords, String stopSignal, boolean tls)
      throws Exception {
    this.readyWords = readyWords;
    this.stopSignal = stopSignal;
    this.tls = tls;
    // Not under the build's folder, which another user may be unable to enter.
    folder = Files.createTempDirectory("lectern-" + script);
    ports = freePorts(portCount);
    command.add(Path.of("../.ci", script).toAbsolutePath().toString());
    command.add(folder.toString());
    ports.forEach(port -> command.add(port.toString()));
    Runtime.getRuntime().addShutdownHook(new Thread(this::remove));
    start();
  }

  static List<Integer> freePorts(int count) throws IOException {
    if (count == 0) {
      return new ArrayList<>();
    }
    try (ServerSocket held = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      List<Integer> free = freePorts(count - 1);
      free.add(held.getLocalPort());
      return free;
    }
  }

  int port() {
    return ports.get(0);
  }

  List<Integer> ports() {
    return ports;
  }

  Path folder() {
    return folder;
  }

  /** With TLS, the self-signed certificate for "localhost". */
  Path certificate() {
    return folder.resolve("server.crt");
  }

  final void start() throws Exception {
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("PASSWORD", PASSWORD);
    builder.environment().put("TLS", tls ? "on" : "off");
    running = new Launched(builder, folder);
    running.await("(" + readyWords + ")");
  }

  void stop() throws Exception {
    if (running != null) {
      Launched.signal(running.handle(), stopSignal);
      running.exitCode();
      running = null;
    }
  }

  private void remove() {
    try {
      stop();
    } catch (Exception e) {
      throw new IllegalStateException(e);
    } finally {
      ExpandWar.delete(folder.toFile());
    }
  }
}
