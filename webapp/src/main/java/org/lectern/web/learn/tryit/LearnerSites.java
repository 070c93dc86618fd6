package org.lectern.web.learn.tryit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Function;
import org.lectern.grader.course.DatabaseScripts;
import org.lectern.grader.course.Exercise;
import org.lectern.web.http.Secret;
import org.lectern.web.store.work.TryItSites;

/** Keeps a learner's sites between requests, and tells them whenever one loses its data. */
record LearnerSites(TryItSites store) {
  private static final String BOUND =
      "Your sites may hold " + TryItSites.MEGABYTES_FOR_ONE + " MB together. ";
  private static final Map<DatabaseScripts, String> SAMPLE_HASHES =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** {@code name} tells the exercise or example from every other in its course. */
  record Key(long learner, String course, String name, Exercise setting) {}

  /**
   * Has {@code visit} use the site, and saves what it made of it.
   *
   * @param wanted {@code new} to start again, or {@code kept} if the page has visited before
   */
  NavigationResult use(Key key, String wanted, Function<LearnerSite, NavigationResult> visit) {
    String sample =
        SAMPLE_HASHES.computeIfAbsent(
            key.setting().database(), scripts -> Secret.hash("sample", scripts.joined("")));
    Optional<TryItSites.Saved> before =
        wanted.equals("new")
            ? Optional.empty()
            : store.find(key.learner(), key.course(), key.name());
    List<String> notes = new ArrayList<>();
    if (before.isEmpty() && wanted.equals("kept")) {
      notes.add("Lectern no longer had this site's data and cookies, so it has started again.");
    } else if (before.isPresent() && before.get().dropped()) {
      notes.add(BOUND + "This one made room for newer ones, so it has started again.");
    } else if (before.isPresent() && !before.get().sample().equals(sample)) {
      notes.add(
          "The course has changed this site's sample database. Your data is kept."
              + " Start again gives you the new sample.");
    }

    LearnerSite site =
        before.filter(saved -> !saved.dropped()).map(LearnerSite::of).orElseGet(LearnerSite::new);
    NavigationResult arrival = visit.apply(site);

    TryItSites.Saved after = site.saved(sample);
    if (!before.equals(Optional.of(after))
        && store.save(key.learner(), key.course(), key.name(), after)) {
      notes.add(BOUND + "To make room for this one, your oldest site has lost its data.");
    }
    return arrival.withNotes(notes);
  }
}
