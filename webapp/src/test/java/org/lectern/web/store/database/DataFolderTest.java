package org.lectern.web.store.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.jdbi.v3.core.Handle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class DataFolderTest {
  @TempDir Path folder;

  private static String mode(Path path) throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
  }

  private static Path openToAll(Path path) throws IOException {
    return Files.setPosixFilePermissions(
        Files.createDirectories(path), PosixFilePermissions.fromString("rwxr-xr-x"));
  }

  @Test
  void aNewFolderIsForItsOwnerAlone() throws IOException {
    DataFolder.claim(folder.resolve("data")).close();

    assertThat(mode(folder.resolve("data"))).isEqualTo("rwx------");
  }

  @Test
  void anExistingFolderIsClosedToOthers() throws IOException {
    openToAll(openToAll(folder).resolve("store"));

    DataFolder.claim(folder).close();

    assertThat(mode(folder)).isEqualTo("rwx------");
    assertThat(mode(folder.resolve("store"))).isEqualTo("rwx------");
  }

  @Test
  void inASharedFolderOnlyLecternsOwnFilesAreClosed() throws IOException {
    Path theirs = openToAll(openToAll(folder).resolve("photos"));

    try (DataFolder data = DataFolder.claim(folder)) {
      data.jdbi().useHandle(Handle::getConnection);
    }

    assertThat(mode(folder.resolve("store"))).isEqualTo("rwx------");
    assertThat(mode(folder.resolve("store/service.properties"))).isEqualTo("rw-------");
    assertThat(mode(folder)).isEqualTo("rwxr-xr-x");
    assertThat(mode(theirs)).isEqualTo("rwxr-xr-x");
  }
}
