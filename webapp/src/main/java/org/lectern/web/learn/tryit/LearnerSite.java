package org.lectern.web.learn.tryit;

import com.google.gson.Gson;
import java.util.List;
import org.lectern.grader.runtime.http.CookieJar;
import org.lectern.web.store.work.TryItSites;

/**
 * One learner's database, sessions and visitors. The queue lets only one thread use it at a time.
 */
final class LearnerSite {
  private static final Gson JSON = new Gson();

  private final List<CookieJar> jars =
      List.of(new CookieJar(System::currentTimeMillis), new CookieJar(System::currentTimeMillis));
  private String state = "";

  /** The jar of visitor 1 or 2. */
  CookieJar jar(int visitor) {
    return jars.get(visitor - 1);
  }

  String state() {
    return state;
  }

  void moveTo(String next) {
    state = next;
  }

  static LearnerSite of(TryItSites.Saved saved) {
    LearnerSite site = new LearnerSite();
    site.moveTo(saved.state());
    CookieJar.Stored[][] cookies = JSON.fromJson(saved.cookies(), CookieJar.Stored[][].class);
    for (int i = 0; i < cookies.length; i++) {
      List.of(cookies[i]).forEach(site.jars.get(i)::restore);
    }
    return site;
  }

  TryItSites.Saved saved(String sample) {
    return new TryItSites.Saved(
        state, JSON.toJson(jars.stream().map(CookieJar::stored).toList()), sample);
  }
}
