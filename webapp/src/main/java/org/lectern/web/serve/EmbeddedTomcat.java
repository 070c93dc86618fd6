package org.lectern.web.serve;

import jakarta.servlet.ServletContext;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.apache.catalina.Lifecycle;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.connector.Connector;
import org.apache.catalina.core.StandardContext;
import org.apache.catalina.loader.WebappLoader;
import org.apache.catalina.startup.ExpandWar;
import org.apache.catalina.startup.Tomcat;
import org.apache.catalina.valves.ErrorReportValve;
import org.apache.coyote.http11.Http11NioProtocol;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.text.UserFacingException;
import org.lectern.web.serve.watch.CourseWatcher;

/** Embedded Tomcat, serving one site. */
public final class EmbeddedTomcat implements AutoCloseable {
  /** A request gives up its thread while it waits for a verdict, so few are needed. */
  private static final int THREADS = 50;

  private final Tomcat tomcat = new Tomcat();
  private final InetAddress host;
  private final Connector connector;
  private final Path scratch;
  private final CompletableFuture<Void> stopped = new CompletableFuture<>();
  private @Nullable Site site;
  private @Nullable CourseWatcher watcher;
  private String contextPath = "";

  /** Fails at once if the host or port is not available, before anything slow is started. */
  public EmbeddedTomcat(String host, int port) {
    this.host = available(host, port);
    try {
      scratch = Files.createTempDirectory("lectern-tomcat");
    } catch (IOException e) {
      throw new UserFacingException(
          "Cannot write to the temporary folder " + System.getProperty("java.io.tmpdir") + ".", e);
    }
    Http11NioProtocol http = new Http11NioProtocol();
    http.setAddress(this.host);
    http.setMaxThreads(THREADS);
    http.setAcceptCount(1000);
    http.setCompression("on");
    connector = new Connector(http);
    connector.setPort(port);
  }

  private static InetAddress available(String host, int port) {
    if (port < 0 || port > 65_535) {
      throw new UserFacingException("The port must be a number from 0 to 65535, not " + port + ".");
    }
    try (ServerSocket probe = new ServerSocket(port, 1, InetAddress.getByName(host))) {
      return probe.getInetAddress();
    } catch (UnknownHostException e) {
      throw new UserFacingException(
          "The host " + host + " is unknown. Give an address of this machine with --host.", e);
    } catch (IOException e) {
      String cause = String.valueOf(e.getMessage());
      throw new UserFacingException(
          cause.contains("in use")
              ? "Port " + port + " is already in use. Choose another with --port."
              : "Cannot listen on %s, port %s: %s. Check --host and --port."
                  .formatted(host, port, cause),
          e);
    }
  }

  /**
   * Starts serving and warming a site, and closes it in the end. {@code war} is the unpacked WAR.
   */
  public synchronized void serve(Site site, Path war, String contextPath) {
    this.site = site;
    this.contextPath = contextPath;
    tomcat.setBaseDir(scratch.toString());
    tomcat.setConnector(connector);
    ErrorReportValve report = new ErrorReportValve();
    report.setShowReport(false);
    report.setShowServerInfo(false);
    tomcat.getHost().getPipeline().addValve(report);

    StandardContext context =
        (StandardContext) tomcat.addWebapp(contextPath, war.toAbsolutePath().toString());
    // The WAR's jars are loaded already, and the given site uses those classes.
    WebappLoader loader = new WebappLoader();
    loader.setDelegate(true);
    context.setLoader(loader);
    context.setParentClassLoader(EmbeddedTomcat.class.getClassLoader());
    // WaSP brings JSTL. Its own JSP engine must not start beside Tomcat's.
    context.getJarScanner().setJarScanFilter((purpose, jar) -> jar.startsWith("wasp-"));
    context.setContainerSciFilter("org.glassfish.wasp");
    // These look for leaks between deployments, and there is only ever one.
    context.setClearReferencesRmiTargets(false);
    context.setClearReferencesThreadLocals(false);
    // A context forgets its initializers when it stops.
    context.addLifecycleListener(
        event -> {
          if (event.getType().equals(Lifecycle.BEFORE_START_EVENT)) {
            context.addServletContainerInitializer(
                (classes, servlets) -> setUp(servlets, site), null);
          }
        });
    try {
      tomcat.start();
    } catch (LifecycleException e) {
      throw new UserFacingException("Tomcat did not start: " + e.getMessage(), e);
    }
    if (!context.getState().isAvailable()) {
      throw new UserFacingException("The site did not start. The log above has the cause.");
    }
    site.warming().start();
  }

  private void setUp(ServletContext servlets, Site served) {
    SiteListener.adopt(servlets, served);
    CompiledViews.addTo(servlets);
    if (watcher != null) {
      watcher.addTo(servlets);
    }
  }

  /** Like {@link #serve}, but recreates the servlets each time that the course is saved. */
  public synchronized void serveWatched(Site site, Path war, Consumer<String> log) {
    watcher = new CourseWatcher(site.workshop(), log);
    serve(site, war, "");
    watcher.start(this::restart);
    log.accept("To see the course's errors in its pages, open " + watcher.authorsLink(address()));
  }

  /** Reloads the context. Tomcat makes new requests wait meanwhile. */
  private synchronized void restart() {
    if (!stopped.isDone()) {
      ((StandardContext) tomcat.getHost().findChild(contextPath)).reload();
    }
  }

  /** The front page's address. */
  public URI address() {
    String name = host.isAnyLocalAddress() ? "localhost" : host.getHostAddress();
    return URI.create(
        "http://"
            + (name.contains(":") ? "[" + name + "]" : name)
            + ":"
            + connector.getLocalPort()
            + contextPath
            + "/");
  }

  public void await() {
    stopped.join();
  }

  @Override
  public synchronized void close() {
    if (stopped.isDone()) {
      return;
    }
    try {
      if (watcher != null) {
        watcher.close();
      }
      if (site != null) {
        stop(site);
      }
    } finally {
      ExpandWar.delete(scratch.toFile());
      stopped.complete(null);
    }
  }

  private void stop(Site running) {
    try (running) {
      // First, so that requests which wait for a verdict can still be told to ask again.
      running.grading().close();
      tomcat.stop();
      tomcat.destroy();
    } catch (LifecycleException e) {
      System.getLogger(EmbeddedTomcat.class.getName())
          .log(System.Logger.Level.WARNING, "Tomcat did not stop cleanly.", e);
    }
  }
}
