package org.lectern.web.live;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LearnerSitesTest {
  private final LearnerSites sites = new LearnerSites(1 << 20);

  private void keep(long learner, String setting, int kilobytes) {
    LearnerSite site = new LearnerSite();
    site.moveTo("x".repeat(kilobytes << 10));
    sites.keep(new LearnerSites.Key(learner, setting), site);
  }

  private boolean has(long learner, String setting) {
    return sites.find(new LearnerSites.Key(learner, setting)).isPresent();
  }

  @Test
  void leastRecentlyUsedSiteMakesRoom() {
    keep(1, "a", 400);
    keep(2, "a", 400);
    keep(1, "a", 400);
    keep(3, "a", 400);
    assertThat(has(1, "a")).isTrue();
    assertThat(has(2, "a")).isFalse();
    assertThat(has(3, "a")).isTrue();
  }

  @Test
  void learnerWithManySitesLosesOnlyTheirOwn() {
    keep(1, "a", 100);
    for (int i = 0; i < 20; i++) {
      keep(2, "site " + i, 100);
    }
    assertThat(has(1, "a")).isTrue();
    assertThat(has(2, "site " + (19 - LearnerSites.MAX_FOR_ONE))).isFalse();
    assertThat(has(2, "site " + (20 - LearnerSites.MAX_FOR_ONE))).isTrue();
  }
}
