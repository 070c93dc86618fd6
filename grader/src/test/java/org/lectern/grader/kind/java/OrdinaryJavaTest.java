package org.lectern.grader.kind.java;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lectern.grader.text.ResourceText;
import org.lectern.grader.verdict.Output;

/** Holds the stand-ins for files and threads to the JDK's own classes. */
@Tag("slow")
class OrdinaryJavaTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"OldFiles", "Threads"})
  void programPrintsWhatItPrintsInAPlainJvm(String name) throws Exception {
    String code = ResourceText.read(getClass(), "ordinary/" + name + ".txt");
    // A pipe is no keyboard, so the plain JVM gets System.in from the wrapper below.
    String typed = "one\n2\nthree\nfour\n";

    Output output = Judges.ofExamples().run(code, typed);

    assertThat(output.failure()).isNull();
    assertThat(output.printed()).isEqualTo(inPlainJvm(name, code, typed));
  }

  private String inPlainJvm(String name, String code, String typed) throws IOException {
    String keyboard =
        """
        public static void main(String[] args) throws Exception {
          System.setIn(new java.io.FilterInputStream(System.in) {
            public int available() { return 0; }
            public int read(byte[] into, int at, int length) throws java.io.IOException {
              return super.read(into, at, Math.min(1, length));
            }
          });
        """;
    Path source = folder.resolve(name + ".java");
    Files.writeString(source, code.replace(keyboard.lines().findFirst().orElseThrow(), keyboard));
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                source.toString())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    try (Writer in = java.outputWriter()) {
      in.write(typed);
    }
    return new String(java.getInputStream().readAllBytes(), UTF_8);
  }
}
