package org.lectern.grader.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lectern.grader.Zips;

class ZipArchiveTest {
  private static final String HALF = "x".repeat(600_000);

  private static Map<String, byte[]> read(byte[] zip) throws IOException {
    return new ZipArchive(1, 8, 2).read(zip, path -> path.endsWith(".java"));
  }

  private static void assertRefused(Map<String, String> files, String cause) {
    assertThatIOException().isThrownBy(() -> read(Zips.of(files))).withMessageContaining(cause);
  }

  @Test
  void onlyWantedFilesAreUnpackedAndClutterIsLeftOut() throws IOException {
    Map<String, byte[]> files =
        read(
            Zips.of(
                Map.of(
                    "work\\src\\Größe.java", "a",
                    "/./B.java", "b",
                    "work/", "",
                    "film.mp4", HALF + HALF,
                    "__MACOSX/work/._A.java", "c",
                    "work/target/a/b/c/A.java", HALF + HALF)));
    assertThat(files).containsOnlyKeys("work/src/Größe.java", "B.java", "film.mp4");
    assertThat(files.get("B.java")).asString().isEqualTo("b");
    assertThat(files.get("film.mp4")).isEmpty();
  }

  @Test
  void noPathLeavesItsFolder() {
    for (String path : new String[] {"../A.java", "a/../../A.java", "..\\A.java", "C:\\A.java"}) {
      assertRefused(Map.of(path, ""), "leaves its folder");
    }
  }

  @Test
  void eachLimitIsNamed() {
    Map<String, String> many = new HashMap<>();
    IntStream.range(0, 9).forEach(number -> many.put(number + ".txt", ""));
    assertRefused(many, "more files and folders than the limit of 8");
    assertRefused(Map.of("a/b/c/A.java", ""), "deeper than the limit of 2");
    assertRefused(Map.of("A.java", HALF, "B.java", HALF), "unpacks to more than the limit of 1 MB");
    assertThatIOException()
        .isThrownBy(() -> read(new byte[(1 << 20) + 1]))
        .withMessageContaining("larger than the limit of 1 MB");
  }

  @Test
  void aDamagedOrAmbiguousZipIsRefused() {
    assertRefused(Map.of("a/A.java", "1", "a\\A.java", "2"), "holds a/A.java twice");
    byte[] zip = Zips.of(Map.of("A.java", "class A {}"));
    assertThatIOException()
        .isThrownBy(() -> read(Arrays.copyOf(zip, zip.length - 30)))
        .withMessageContaining("damaged");
  }
}
