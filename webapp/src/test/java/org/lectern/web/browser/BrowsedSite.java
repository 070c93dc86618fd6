package org.lectern.web.browser;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.lectern.web.Launched;

/** The WAR, served on a free port, and a Chromium to visit it with. */
final class BrowsedSite implements AutoCloseable {
  private final Path folder;
  private final List<String> options;
  private final Chromium chromium = new Chromium();
  private final URI address;
  private Launched server;

  /** The options are those of {@code serve}, which runs in {@code folder}. */
  BrowsedSite(Path folder, String... options) throws Exception {
    PlaywrightAssertions.setDefaultAssertionTimeout(60_000);
    this.folder = folder;
    this.options = List.of(options);
    try {
      address = serve(0);
    } catch (Exception | AssertionError e) {
      close();
      throw e;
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
  public void close() {
    try (chromium) {
      if (server != null) {
        server.close();
      }
    }
  }
}
