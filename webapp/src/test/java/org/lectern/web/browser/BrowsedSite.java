package org.lectern.web.browser;

import com.microsoft.playwright.Page;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.lectern.web.Launched;
import org.lectern.web.TestCourse;

/**
 * The WAR, served on a free port, and visitors to it in Chromium. Tests that need no fresh store
 * share {@link #ofTestCourse} or {@link #ofOwnCourse}. As a registered extension, a site closes its
 * visitors after each test.
 */
final class BrowsedSite implements AutoCloseable, AfterEachCallback {
  private static final Map<List<String>, BrowsedSite> SHARED = new HashMap<>();

  private final Path folder;
  private final List<String> options;
  private final Chromium chromium = new Chromium();
  private final URI address;
  private Launched server;

  /** The options are those of {@code serve}, which runs in {@code folder}. */
  BrowsedSite(Path folder, String... options) throws Exception {
    this.folder = folder;
    this.options = List.of(options);
    try {
      address = serve(0);
    } catch (Exception | AssertionError e) {
      close();
      throw e;
    }
  }

  /** The tests' small course. It is started once, and runs until this JVM ends. */
  static BrowsedSite ofTestCourse() {
    return SHARED.computeIfAbsent(
        List.of("--course", TestCourse.FOLDER.toString()), BrowsedSite::startShared);
  }

  /** The course in the WAR, shared in the same way. */
  static BrowsedSite ofOwnCourse() {
    return SHARED.computeIfAbsent(List.of(), BrowsedSite::startShared);
  }

  private static BrowsedSite startShared(List<String> options) {
    try {
      Path folder = Files.createTempDirectory(Launched.WAR.getParent(), "site");
      BrowsedSite site = new BrowsedSite(folder, options.toArray(String[]::new));
      Runtime.getRuntime().addShutdownHook(new Thread(() -> site.server.close()));
      return site;
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }

  private URI serve(int port) throws Exception {
    List<String> arguments = new ArrayList<>(List.of("serve", "--port", "" + port));
    arguments.addAll(options);
    server = Launched.war(folder, arguments.toArray(String[]::new));
    return server.address();
  }

  /** The whole address of a path; the empty one is the front page. */
  String at(String path) {
    return address.resolve(path).toString();
  }

  String firstInstructorLink() throws Exception {
    return server.await("first instructor, open (\\S+)");
  }

  String authorsLink() throws Exception {
    return server.await("errors in its pages, open (\\S+)");
  }

  /** A page with no cookies yet. */
  Page newVisitor() {
    return chromium.newVisitor();
  }

  /** See {@link Chromium#takeComplaints}. */
  List<String> takeComplaints() {
    return chromium.takeComplaints();
  }

  /** Ends the server and starts another at its address. The visitors stay. */
  void restart() throws Exception {
    server.close();
    serve(address.getPort());
  }

  @Override
  public void afterEach(ExtensionContext context) {
    chromium.close();
  }

  @Override
  public void close() {
    try (chromium) {
      if (server != null) {
        server.close();
      }
    }
  }
}
