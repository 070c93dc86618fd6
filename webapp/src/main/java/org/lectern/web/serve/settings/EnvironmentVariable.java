package org.lectern.web.serve.settings;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a variable by hand, since picocli would expand any {@code $} in a password. */
final class EnvironmentVariable {
  private EnvironmentVariable() {}

  static Optional<String> of(@Nullable String option, String variable) {
    return Optional.ofNullable(option == null ? System.getenv(variable) : option)
        .map(String::strip)
        .filter(value -> !value.isEmpty());
  }
}
