package org.lectern.grader.runtime.browser.headless;

import org.jspecify.annotations.Nullable;

/**
 * Stands for the secret in a hidden field, whose text differs from site to site.
 *
 * @param owner the visitor who was given it; null for whoever sends the request
 */
public record FormToken(@Nullable Integer owner, Damage damage) {
  public static final FormToken OWN = new FormToken(null, Damage.NONE);

  @Override
  public String toString() {
    return (owner == null ? "their own token" : "the other visitor's token") + damage.words();
  }
}
