package org.lectern.web.serve.watch;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import jakarta.servlet.ServletContext;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.lectern.grader.course.CourseException;
import org.lectern.grader.course.CourseProblem;
import org.lectern.grader.course.FileLocation;
import org.lectern.grader.workshop.Workshop;
import org.lectern.web.http.Secret;

/** Serves the course as it is saved, or the last version that could be read. */
public final class CourseWatcher implements AutoCloseable {
  /** The context attribute by which a page knows that it is watched, and its version. */
  public static final String VERSION = "watchedVersion";

  private static final long PAUSE_MILLIS = 300;

  private final Workshop workshop;
  private final Path folder;
  private final Consumer<String> log;
  private final Recheck recheck;
  private final String authorsKey = Secret.create();
  private final ScheduledExecutorService polling =
      Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "lectern-watch"));
  private final ExecutorService checking =
      Executors.newSingleThreadExecutor(work -> new Thread(work, "lectern-recheck"));
  private final AtomicReference<News> news = new AtomicReference<>(News.fresh());
  private FileStamps seen;
  private FileStamps tried;
  private FileStamps served;

  /**
   * What a page is told.
   *
   * @param version of the course that is served
   * @param stale whether the problems keep the saved files from being served
   */
  public record News(String version, boolean stale, List<CourseProblem> problems) {
    static News fresh() {
      return new News(UUID.randomUUID().toString(), false, List.of());
    }
  }

  public CourseWatcher(Workshop workshop, Consumer<String> log) {
    this.workshop = workshop;
    this.log = log;
    folder = workshop.folder().path();
    recheck = new Recheck(workshop);
    served = FileStamps.of(folder);
    tried = served;
    seen = served;
  }

  /** Adds {@code /watch}. Call it each time that the servlet context starts. */
  public void addTo(ServletContext context) {
    context.setAttribute(VERSION, news().version());
    context
        .addServlet(WatchServlet.class.getName(), new WatchServlet(this, authorsKey))
        .addMapping("/watch");
  }

  /** Starts to poll the files. {@code restart} recreates the servlets with the new course. */
  @SuppressWarnings("FutureReturnValueIgnored") // poll() reports its own faults.
  public void start(Runnable restart) {
    polling.scheduleWithFixedDelay(() -> poll(restart), 0, PAUSE_MILLIS, MILLISECONDS);
  }

  /** The link that makes a browser the author's, from the front page's address. */
  public URI authorsLink(URI site) {
    return site.resolve("watch?key=" + authorsKey);
  }

  News news() {
    return Objects.requireNonNull(news.get());
  }

  /** A save may be several writes, so reload only when two polls find the same files. */
  private void poll(Runnable restart) {
    try {
      FileStamps before = seen;
      seen = FileStamps.of(folder);
      if (seen.equals(before) && !seen.equals(tried)) {
        tried = seen;
        reload(restart);
      }
    } catch (CourseException e) {
      refuse(e.problems());
    } catch (RuntimeException e) {
      refuse(List.of(new CourseProblem(new FileLocation(folder, 0), e.toString())));
    }
  }

  private void reload(Runnable restart) {
    workshop.reload();
    News reloaded = News.fresh();
    news.set(reloaded);
    restart.run();
    log.accept("The course is reloaded.");
    Set<Path> saved = tried.changedSince(served);
    served = tried;
    checking.execute(
        () -> {
          List<CourseProblem> errors = recheck.after(saved);
          if (news.compareAndSet(reloaded, new News(reloaded.version(), false, errors))) {
            errors.forEach(error -> log.accept(error.toString()));
          }
        });
  }

  private void refuse(List<CourseProblem> problems) {
    news.set(new News(news().version(), true, problems));
    problems.forEach(problem -> log.accept(problem.toString()));
    log.accept("The last good version is still served.");
  }

  @Override
  public void close() {
    polling.shutdown();
    checking.shutdownNow();
  }
}
