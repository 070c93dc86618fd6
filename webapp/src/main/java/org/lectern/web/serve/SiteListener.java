package org.lectern.web.serve;

import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.text.UserFacingException;
import org.lectern.grader.workshop.Workshop;
import org.lectern.web.serve.settings.NodeOptions;
import org.lectern.web.serve.settings.StoreOptions;
import org.lectern.web.store.database.StoreDatabase;

/** Starts the site in a container. {@code serve} hands one over; a deployed WAR opens its own. */
public final class SiteListener implements ServletContextListener {
  private static final System.Logger LOG = System.getLogger(SiteListener.class.getName());
  private static final String HANDED_OVER = Site.class.getName();
  private static final String OWN_COURSE = "/WEB-INF/course/";

  private @Nullable Site opened;

  /** Makes the context serve this site. The caller must still close the site. */
  public static void adopt(ServletContext context, Site site) {
    context.setAttribute(HANDED_OVER, site);
  }

  @Override
  public void contextInitialized(ServletContextEvent event) {
    ServletContext context = event.getServletContext();
    Routes routes = new Routes(context);
    if (context.getAttribute(HANDED_OVER) instanceof Site site) {
      routes.serve(site);
      return;
    }
    try {
      Path course = course(context);
      Path home = Path.of(System.getProperty("catalina.base", ""));
      opened =
          Site.open(
              course,
              () -> Workshop.open(course),
              new StoreOptions().location(home),
              new NodeOptions());
    } catch (UserFacingException | IllegalArgumentException e) {
      LOG.log(System.Logger.Level.ERROR, "Lectern cannot start. " + e.getMessage());
      routes.serveStartUpError();
      return;
    }
    routes.serve(opened);
    opened.warming().start();
    LOG.log(
        System.Logger.Level.INFO,
        opened.workshop().workers().describeSandbox()
            + " Answers and progress are kept in "
            + opened.store().place());
    // Only the container knows its host and port.
    opened
        .store()
        .links()
        .setUpNotice("http://HOST" + context.getContextPath() + "/")
        .ifPresent(notice -> LOG.log(System.Logger.Level.WARNING, notice));
  }

  @Override
  public void contextDestroyed(ServletContextEvent event) {
    if (opened != null) {
      opened.close();
      StoreDatabase.stopDerby();
    }
  }

  private static Path course(ServletContext context) {
    String named = System.getenv().getOrDefault("LECTERN_COURSE", "");
    if (!named.isBlank()) {
      return Path.of(named);
    }
    String unpacked = context.getRealPath(OWN_COURSE);
    if (unpacked == null) {
      throw new UserFacingException(
          "The WAR is not unpacked. Set unpackWARs to true, or set LECTERN_COURSE.");
    }
    return Path.of(unpacked);
  }
}
