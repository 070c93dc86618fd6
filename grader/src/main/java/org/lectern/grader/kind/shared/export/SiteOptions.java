package org.lectern.grader.kind.shared.export;

import org.jspecify.annotations.Nullable;

/** What an export needs to know of a Java exercise's options. */
public interface SiteOptions {
  /** The servlet's address, if the answer is one. */
  @Nullable String servlet();

  /** The first address to ask for. */
  String start();
}
