package org.lectern.web.store.people;

import java.util.Locale;

/** What an account may do. Each role includes those before it. The names are stored. */
public enum Role {
  LEARNER,
  INSTRUCTOR,
  /** The first instructor, who also looks after the site's accounts. */
  OWNER;

  public boolean includes(Role other) {
    return compareTo(other) >= 0;
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
