package org.lectern.web.site;

import java.nio.file.Path;
import org.lectern.grader.Grader;
import org.lectern.web.exercise.Samples;
import org.lectern.web.grading.Grading;
import org.lectern.web.grading.Limits;
import org.lectern.web.store.Store;

/** All that a running Lectern is made of, apart from HTTP. */
public record Site(Grader grader, Store store, Grading grading, Samples samples, Thread warming)
    implements AutoCloseable {

  /** Takes over the grader. A fault in the course or the data folder is thrown with its message. */
  public static Site open(Grader grader, Path data, Limits limits) {
    Store store;
    try {
      grader.course();
      store = Store.open(data);
    } catch (RuntimeException e) {
      grader.close();
      throw e;
    }
    Thread warming = new Thread(grader::warmUp, "lectern-warm-up");
    warming.setDaemon(true);
    warming.start();
    return new Site(
        grader, store, new Grading(grader, store.answers(), limits), new Samples(grader), warming);
  }

  /** {@code LECTERN_DATA}, or else a folder in {@code home}. */
  public static Path dataFolder(Path home) {
    String named = System.getenv().getOrDefault("LECTERN_DATA", "");
    return named.isBlank() ? home.resolve("lectern-data") : Path.of(named);
  }

  @Override
  public void close() {
    grading.close();
    grader.close();
    store.close();
  }
}
