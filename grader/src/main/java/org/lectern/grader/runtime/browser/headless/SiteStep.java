package org.lectern.grader.runtime.browser.headless;

import java.time.Duration;

/**
 * One thing that happens to a site, as data, so that a {@link SiteReplay} can do it to any site.
 */
public sealed interface SiteStep {
  /** Visitors are known by a number. */
  int visitor();

  /** The same step, taken by another visitor. */
  SiteStep by(int other);

  record Send(int visitor, BrowserRequest request) implements SiteStep {
    @Override
    public Send by(int other) {
      return new Send(other, request);
    }
  }

  record SetCookie(int visitor, String name, String value) implements SiteStep {
    @Override
    public SiteStep by(int other) {
      return new SetCookie(other, name, value);
    }
  }

  /** Takes the cookie that {@code owner} holds, who may be the visitor, and damages it. */
  record CopyCookie(int visitor, String name, int owner, Damage damage) implements SiteStep {
    @Override
    public SiteStep by(int other) {
      return new CopyCookie(other, name, owner == visitor ? other : owner, damage);
    }
  }

  record SetHeader(int visitor, String name, String value) implements SiteStep {
    @Override
    public SiteStep by(int other) {
      return new SetHeader(other, name, value);
    }
  }

  record Restart(int visitor) implements SiteStep {
    @Override
    public SiteStep by(int other) {
      return new Restart(other);
    }
  }

  /** Time passes for everybody. */
  record Wait(Duration time) implements SiteStep {
    @Override
    public int visitor() {
      return -1;
    }

    @Override
    public SiteStep by(int other) {
      return this;
    }
  }
}
