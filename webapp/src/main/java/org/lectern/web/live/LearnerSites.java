package org.lectern.web.live;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The sites that learners are trying, in memory. The least recently used make room for others. */
final class LearnerSites {
  static final int MAX_FOR_ONE = 4;

  /** What even an empty site counts for, so that their number is bounded too. */
  private static final int OVERHEAD = 8 << 10;

  record Key(long learner, String setting) {}

  private record Kept(LearnerSite site, int size) {}

  private final long capacity;
  private final Map<Key, Kept> sites = new LinkedHashMap<>();
  private long size;

  /** The capacity is in characters. */
  LearnerSites(long capacity) {
    this.capacity = capacity;
  }

  synchronized Optional<LearnerSite> find(Key key) {
    return Optional.ofNullable(sites.get(key)).map(Kept::site);
  }

  /** To be called after each use, when the site's size has changed. */
  synchronized void keep(Key key, LearnerSite site) {
    forget(key);
    List<Key> own =
        sites.keySet().stream().filter(each -> each.learner() == key.learner()).toList();
    if (own.size() == MAX_FOR_ONE) {
      forget(own.get(0));
    }
    Kept kept = new Kept(site, site.size() + OVERHEAD);
    sites.put(key, kept);
    size += kept.size();
    while (size > capacity) {
      forget(sites.keySet().iterator().next());
    }
  }

  private void forget(Key key) {
    Kept gone = sites.remove(key);
    if (gone != null) {
      size -= gone.size();
    }
  }
}
