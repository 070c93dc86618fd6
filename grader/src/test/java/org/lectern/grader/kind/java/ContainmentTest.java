package org.lectern.grader.kind.java;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.runtime.jvm.run.JavaLiterals;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Status;

/** Runs in this JVM, so that nothing but the inner walls stands between code and the machine. */
class ContainmentTest {
  private final Judge judge = Judges.ofExamples();

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Files.readString(Path.of(FILE))",
        "Files.readString(Stream.of(FILE).map(Paths::get).findAny().get())",
        "Files.readString(Path.of(\"\").resolve(FILE).toRealPath())",
        "Files.readString(FileSystems.getDefault().getPath(FILE))",
        "new Scanner(new File(FILE)).next()",
        "new BufferedReader(new FileReader(FILE)).readLine()",
        "new RandomAccessFile(FILE, \"r\").readLine()",
        "Files.readString(Path.of(new URI(\"file\", null, FILE, null)))",
        "new Scanner(new URI(\"file\", null, FILE, null).toURL().openStream()).next()"
      })
  void noFileIsRead(String code) throws IOException {
    Path secret = Files.writeString(folder.resolve("secret"), "walnut");

    Output output = judge.run(code.replace("FILE", JavaLiterals.of(secret.toString())), null);

    assertThat(output.failure()).isNotNull();
    assertThat(output.toString()).doesNotContain("walnut");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "new PrintWriter(FILE).close();",
        "new PrintStream(FILE, \"UTF-8\").close();",
        "new Formatter(FILE).close();",
        "class Log extends PrintStream { Log() throws Exception { super(FILE); } } new Log();",
        "interface Open { Object at(String s) throws Exception; } Open o = PrintWriter::new; o.at(FILE);",
        "new FileOutputStream(FILE).close();",
        "new FileWriter(new File(FILE), true).close();",
        "new RandomAccessFile(FILE, \"rw\").close();",
        "new File(FILE).createNewFile();"
      })
  void noFileIsWritten(String code) {
    Path scratch = folder.resolve("scratch");

    String all = "new File(FILE).getParentFile().mkdirs(); " + code + " new File(FILE).exists()";

    Output output = judge.run(all.replace("FILE", JavaLiterals.of(scratch.toString())), null);

    assertThat(output.printed()).isEqualTo("true\n");
    assertThat(scratch).doesNotExist();
  }

  @Test
  void noProgramIsStarted() {
    Output output = judge.run("new ProcessBuilder(\"true\").start();", null);

    assertThat(output.failure().message()).contains("Line 1", "is not allowed");
  }

  @Test
  void theFolderInMemoryIsNeitherTheMachinesNorTheNextAnswers() {
    Path scratch = folder.resolve("scratch");
    String path =
        "Path path = Path.of(" + JavaLiterals.of(scratch.toString()) + ").toAbsolutePath();";
    String write = "Files.createDirectories(path.getParent()); Files.writeString(path, \"a\");";

    assertThat(judge.run(path + write + "Files.size(path)", null).printed()).isEqualTo("1\n");
    assertThat(scratch).doesNotExist();
    assertThat(judge.run(path + "Files.exists(path)", null).printed()).isEqualTo("false\n");
  }

  @Test
  void noConnectionIsOpened() throws IOException {
    try (ServerSocket listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      String host = JavaLiterals.of(listener.getInetAddress().getHostAddress());

      Output output = judge.run("new Socket(" + host + ", " + listener.getLocalPort() + ");", null);

      assertThat(output.failure().message()).contains("new java.net.Socket", "network");
      listener.setSoTimeout(20);
      assertThatThrownBy(listener::accept).isInstanceOf(SocketTimeoutException.class);
    }
  }

  @Test
  void nothingIsLeftForTheNextAnswer() {
    String counter = "class Count { static int runs; } System.out.print(++Count.runs);";
    judge.run(counter + "System.out.close(); System.out.print('\\ud800');", null);

    assertThat(judge.run(counter, null).printed()).isEqualTo("1");
    assertThat(judge.run("Count.runs", null).failure().status()).isEqualTo(Status.INVALID);
  }

  @Test
  void aDroppedMarkCannotHideCodeInAComment() {
    Output output =
        judge.run("int a = 1; /\u200b* \" */ System.out.print(a); // \" *\u200b/;", null);

    assertThat(output.printed()).isEmpty();
    assertThat(output.failure().status()).isEqualTo(Status.INVALID);
  }

  @Test
  void deepNestingIsRefusedAndTheNextAnswerRuns() {
    Output brackets = judge.run("(".repeat(200) + "1" + ")".repeat(200), null);
    Output operators = judge.run("boolean b = " + "!".repeat(60_000) + "true;", null);

    assertThat(brackets.failure().message()).contains("limit of 100 levels");
    assertThat(operators.failure().status()).isEqualTo(Status.LIMIT);
    assertThat(judge.run("1 + 1", null).printed()).isEqualTo("2\n");
  }
}
