package org.lectern.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BootstrapTest {
  @TempDir Path folder;

  private Path war(String name, String content) throws IOException {
    Path war = folder.resolve("test.war");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(war))) {
      zip.putNextEntry(new ZipEntry(name));
      zip.write(content.getBytes(UTF_8));
    }
    return war;
  }

  @Test
  void eachBuildIsUnpackedOnceIntoAFolderOfItsOwn() throws IOException {
    Path cache = folder.resolve("cache");
    Path first = Bootstrap.unpack(war("a/b.txt", "one"), cache);

    assertThat(Bootstrap.unpack(war("a/b.txt", "one"), cache)).isEqualTo(first);
    assertThat(Bootstrap.unpack(war("a/b.txt", "two"), cache).resolve("a/b.txt")).hasContent("two");
    assertThat(first.resolve("a/b.txt")).hasContent("one");
  }

  @Test
  void anEntryThatPointsOutsideIsRefusedAndNothingIsLeft() throws IOException {
    Path cache = folder.resolve("cache");
    Path war = war("../stray.txt", "x");

    assertThatThrownBy(() -> Bootstrap.unpack(war, cache))
        .hasMessageContaining("outside the archive");
    assertThat(cache).isEmptyDirectory();
  }
}
