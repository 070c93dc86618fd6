package org.lectern.web.serve.command;

import java.io.PrintWriter;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.lectern.grader.cli.CourseOption;
import org.lectern.web.serve.EmbeddedTomcat;
import org.lectern.web.serve.Site;
import org.lectern.web.serve.settings.NodeOptions;
import org.lectern.web.serve.settings.QuietLog;
import org.lectern.web.serve.settings.StoreOptions;
import org.lectern.web.store.database.StoreLocation;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code lectern serve}. */
@Command(name = "serve", description = "Serves the course to browsers.")
public final class ServeCommand implements Callable<Integer> {
  @Mixin private CourseOption course = new CourseOption();
  @Mixin private StoreOptions store = new StoreOptions();
  @Mixin private NodeOptions node = new NodeOptions();
  @Spec private CommandSpec spec = CommandSpec.create();

  @CommandLine.Option(
      names = "--port",
      paramLabel = "N",
      defaultValue = "${env:LECTERN_PORT:-8080}",
      description = "The port; 0 picks a free one. Default: LECTERN_PORT, or else 8080.")
  private int port;

  @CommandLine.Option(
      names = "--host",
      paramLabel = "H",
      defaultValue = "${env:LECTERN_HOST:-127.0.0.1}",
      description = "The address to listen on. Default: LECTERN_HOST, or else this machine alone.")
  private String host = "";

  @CommandLine.Option(
      names = "--watch",
      description =
          "For authors: reloads the course on each save, and shows you its errors in the page.")
  private boolean watch;

  @Override
  public Integer call() throws InterruptedException {
    QuietLog.install();
    StoreLocation location = store.location(Path.of(""));
    try (EmbeddedTomcat server = new EmbeddedTomcat(host, port)) {
      Runtime.getRuntime().addShutdownHook(new Thread(server::close, "lectern-stop"));
      Site site = Site.open(course.folder(), course::open, location, node);
      PrintWriter out = spec.commandLine().getOut();
      // Asked before the warm-up takes the workers.
      String sandbox = site.workshop().workers().describeSandbox();
      if (watch) {
        server.serveWatched(site, unpackedWar(), out::println);
      } else {
        server.serve(site, unpackedWar(), "");
      }
      out.println(sandbox);
      out.println("Answers and progress are kept in " + site.store().place());
      if (site.monitor() != null) {
        out.println("Metrics are at " + site.monitor().address());
      }
      site.store().links().setUpNotice(server.address().toString()).ifPresent(out::println);
      out.println(
          "Serving " + server.address() + " now; verdicts are slower until it has warmed up.");
      site.warming().join();
      out.println("Lectern is at " + server.address() + " (Ctrl+C stops it)");
      server.await();
    }
    return 0;
  }

  /** This class is in a jar in the WAR's {@code WEB-INF/lib}. */
  private static Path unpackedWar() {
    URL jar = ServeCommand.class.getProtectionDomain().getCodeSource().getLocation();
    return Path.of(URI.create(jar.toString())).resolve("../../..").normalize();
  }
}
