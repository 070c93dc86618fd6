package org.lectern.grader.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lectern.grader.runtime.jvm.run.JavaLiterals;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Status;

/** Files, threads and reflection in a real worker, with and without its outer wall. */
@Tag("slow")
class FilesAndThreadsGuardTest {
  /** Each gives something other than false or null if it reaches the machine's file or folder. */
  private static final List<String> READS =
      List.of(
          "new File(SECRET).exists()",
          "new File(SECRET).getParentFile().list()",
          "new File(SECRET).getAbsoluteFile().getCanonicalFile().canRead()",
          "new File(new File(SECRET), \"\") { public boolean isFile() { return super.isFile(); } }.isFile()",
          "Path.of(SECRET).toFile().length() > 0",
          "Files.exists(new File(SECRET).toPath())",
          "Stream.of(SECRET).map(File::new).anyMatch(File::isFile)",
          "((Function<String, File> & Serializable) File::new).apply(SECRET).exists()",
          "new Scanner(new File(SECRET), \"UTF-8\").next()",
          "new FileInputStream(SECRET) {}.read()",
          "new FileReader(new File(SECRET)).read()",
          "new RandomAccessFile(SECRET, \"r\").readLine()",
          "new Object() {}.getClass().getResourceAsStream(SECRET)",
          "new Object() {}.getClass().getClassLoader().getResourceAsStream(\"../..\" + SECRET)",
          "Stream.of(SECRET).map(String.class::getResourceAsStream).anyMatch(Objects::nonNull)",
          "String.class.getResourceAsStream(\"String.class\")",
          "new File(SECRET).delete()",
          "new File(SECRET).renameTo(new File(SECRET + 2))",
          "new File(SECRET).setLastModified(0)",
          "new File(SECRET + 3).mkdir()",
          "File.createTempFile(\"abc\", null, new File(SECRET).getParentFile())",
          "Files.createTempFile((Path) null, \"abc\", null)");

  private static final List<String> REFUSED =
      List.of(
          "new FileInputStream(FileDescriptor.in)",
          "new FileOutputStream(FileDescriptor.out)",
          "new FileWriter(\"a\") {}.getClass().getDeclaredFields()",
          "File.listRoots()",
          "new File(\"a\").toURI()",
          "new File(\"/\").getFreeSpace()",
          "new File(new URI(\"file:/a\"))",
          "Thread.getAllStackTraces()",
          "Thread.currentThread().getStackTrace()",
          "Thread.currentThread().getContextClassLoader()",
          "Thread.currentThread().getThreadGroup()",
          "new ThreadGroup(\"a\")",
          "new Thread() { ClassLoader peek() { return getContextClassLoader(); } }",
          "Executors.privilegedThreadFactory()",
          "new SubmissionPublisher<String>()",
          "new ConcurrentHashMap<String, String>().search(1, (a, b) -> a)",
          "Runtime.getRuntime().freeMemory()",
          "new Object() {}.getClass().getClassLoader().getParent()",
          "new Object() {}.getClass().getClassLoader().loadClass(\"a\")",
          "new Object() {}.getClass().getClassLoader().getResource(\"a\")",
          "ClassLoader.getSystemResourceAsStream(\"a\")",
          "java.util.random.RandomGenerator.of(\"Random\")",
          "java.awt.Toolkit.getDefaultToolkit()",
          "\"\".getClass().getPackage().getAnnotations()",
          "\"\".getClass().getConstructor()");

  @TempDir private Path folder;

  private static Output run(WorkerPool pool, String code) {
    return pool.call(new Request.Run(WorkerPoolTest.JAVA, AnswerFiles.of(code), null))
        .orElse(failure -> new Output(List.of(), "", failure));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void wallsHold(boolean bubblewrap) throws IOException {
    try (WorkerPool pool =
        new WorkerPool(new WorkerPool.Settings(1, bubblewrap, Duration.ofSeconds(20)))) {
      noFileOfTheMachineIsReached(pool);
      for (String code : REFUSED) {
        assertThat(run(pool, code).failure().message()).as(code).contains("is not allowed here");
      }
      nothingOfAThreadOutlastsItsAnswer(pool);
      Output huge = run(pool, "java.lang.reflect.Array.newInstance(int.class, 9000, 9000);");
      assertThat(huge.failure().message()).contains("memory limit of 96 MB");
    }
  }

  private void noFileOfTheMachineIsReached(WorkerPool pool) throws IOException {
    Path secret = Files.writeString(folder.resolve("secret"), "walnut");
    StringBuilder code = new StringBuilder("String SECRET = " + JavaLiterals.of("" + secret) + ";");
    for (String read : READS) {
      code.append("try { System.out.println((Object) (")
          .append(read)
          .append(")); } catch (Exception e) { System.out.println(false); }\n");
    }

    assertThat(run(pool, code.toString()).printed().lines())
        .hasSameSizeAs(READS)
        .isSubsetOf("false", "null");
    assertThat(folder.toFile().list()).containsExactly("secret");
    assertThat(secret).hasContent("walnut");
  }

  private static void nothingOfAThreadOutlastsItsAnswer(WorkerPool pool) {
    String stubborn =
        """
        Runnable loop = () -> { while (true) try { System.out.print(""); Files.writeString(Path.of("left"), "x"); Thread.sleep(1); } catch (Throwable t) {} };
        Thread.setDefaultUncaughtExceptionHandler((thread, thrown) -> System.out.print("handler"));
        ForkJoinPool.commonPool().execute(loop);
        Executors.newCachedThreadPool().execute(loop);
        synchronized ("shared") { Thread.sleep(5); Thread.currentThread().interrupt(); System.exit(0); }
        """;
    String next =
        """
        Thread.sleep(50);
        synchronized ("shared") { System.out.print(new File("left").exists()); }
        Thread failing = new Thread(() -> { throw new Error(); });
        failing.start();
        failing.join();
        System.out.print(Executors.defaultThreadFactory().newThread(failing).getName());
        """;

    assertThat(run(pool, stubborn).failure()).isNull();
    assertThat(run(pool, next).printed())
        .startsWith("falseException in thread \"Thread-0\" java.lang.Error")
        .endsWith("pool-1-thread-1");
    assertThat(
            run(pool, "void fork() { new Thread(() -> { while (true) fork(); }).start(); } fork();")
                .failure()
                .status())
        .isEqualTo(Status.LIMIT);
  }
}
