package org.lectern.web.serve.settings;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.text.UserFacingException;
import org.lectern.web.store.database.StoreLocation;
import picocli.CommandLine;

/** The options that say where the store is. */
public final class StoreOptions {
  @CommandLine.Option(
      names = "--data",
      paramLabel = "DIR",
      description =
          "Where answers and progress are kept. Default: LECTERN_DATA, or else lectern-data.")
  private @Nullable String data;

  @CommandLine.Option(
      names = "--database",
      paramLabel = "URL",
      description = "PostgreSQL's JDBC URL, in place of a data folder. Default: LECTERN_DATABASE.")
  private @Nullable String database;

  /** Without any setting, it is a folder in {@code home}. */
  public StoreLocation location(Path home) {
    if (data != null && database != null) {
      throw new UserFacingException("Give --data or --database, not both.");
    }
    Optional<String> url =
        data == null ? EnvironmentVariable.of(database, "LECTERN_DATABASE") : Optional.empty();
    if (url.isPresent()) {
      return new StoreLocation.Url(url.get());
    }
    Path folder =
        EnvironmentVariable.of(data, "LECTERN_DATA")
            .map(Path::of)
            .orElse(home.resolve("lectern-data"));
    return new StoreLocation.Folder(folder.toAbsolutePath().normalize());
  }
}
