package org.lectern.grader.cli;

import static java.nio.file.attribute.PosixFilePermissions.fromString;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lectern.grader.TestCourse;
import org.lectern.grader.Zips;
import org.w3c.dom.Element;

class GradeCommandTest {
  private static final String RIGHT = "SELECT name FROM plants WHERE height > 100";

  @TempDir Path course;
  @TempDir Path work;
  private TestCourse answers;

  @BeforeEach
  void writeCourse() {
    new TestCourse(course)
        .withSql()
        .withJava()
        .withLesson(
            "[a](../../exercises/tall/exercise.md)\n\n[b](../../exercises/numbers/twice/exercise.md)");
    answers = new TestCourse(work);
  }

  private Invocation grade(Object... arguments) {
    return Invocation.of(
        Stream.concat(Stream.of("grade", "--course", course), Stream.of(arguments)).toArray());
  }

  @Test
  void exitCodeTellsCorrectFromWrongFromUngraded() {
    answers.file("right", RIGHT).file("wrong", "SELECT name FROM plants");
    assertThat(grade("tall", work.resolve("right")).exitCode()).isZero();
    assertThat(grade("tall", work.resolve("wrong")))
        .extracting(Invocation::exitCode, run -> run.out().lines().findFirst().orElseThrow())
        .containsExactly(1, "incorrect");
    for (Invocation refused :
        List.of(
            grade("short", work.resolve("right")),
            grade("tall", work.resolve("absent")),
            grade("tall"))) {
      assertThat(refused.exitCode()).isEqualTo(2);
      assertThat(refused.err()).hasLineCount(1);
    }
  }

  @Test
  void missingAnswerScoresZeroAndAStrayFileIsNamed() {
    answers
        .bytes("tall.sql", ("\uFEFF" + RIGHT).getBytes(StandardCharsets.UTF_16BE))
        .file("numbers/twise.java", "");
    Invocation run = grade(work, "--only", "1");
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.out())
        .contains(
            "tall: correct",
            "There is no file numbers/twice.jsh, so this scores zero.",
            "numbers/twise.java matches no exercise. Did you mean numbers/twice?",
            "Score: 1 of 2");
  }

  @Test
  void misnamedAnswerIsNamedWithWhatItLacks() {
    answers.file("tall.js", RIGHT).file("numbers/twice.txt", "");
    assertThat(grade(work, "--only", "1").out())
        .contains("There is no file tall.sql, only tall.js,", "numbers/twice.txt does not end in");
  }

  @Test
  void fileInTheWrongFolderCountsOnlyWhenAsked() {
    answers.file("homework/Tall.sql", RIGHT);
    assertThat(grade(work, "--only", "tall").out())
        .contains("matches no exercise", "Score: 0 of 1");
    assertThat(grade(work, "--only", "tall", "--anywhere").exitCode()).isZero();
    answers.file("old/tall.sql", RIGHT);
    assertThat(grade(work, "--anywhere").out()).contains("Both homework/Tall.sql and old/tall.sql");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linkToTheSolutionIsNoAnswer() throws IOException {
    Files.createSymbolicLink(
        work.resolve("tall.sql"), course.resolve("exercises/tall/solution.sql"));
    assertThat(grade(work, "--only", "tall").out()).contains("tall.sql is a link", "Score: 0 of 1");
  }

  @Test
  void gradescopeReportHasOneTestAnExercise() {
    answers
        .file("tall.sql", RIGHT)
        .file("numbers/twice.java", "class Twice { static int twice(int n) { return n; } }");
    JsonObject report =
        JsonParser.parseString(grade(work, "--format", "gradescope").out()).getAsJsonObject();
    assertThat(report.get("score").getAsDouble()).isEqualTo(1);
    assertThat(report.getAsJsonArray("tests"))
        .extracting(JsonElement::getAsJsonObject)
        .allSatisfy(
            test ->
                assertThat(test.keySet())
                    .contains("name", "score", "max_score", "output", "visibility"))
        .extracting(test -> test.get("status").getAsString())
        .containsExactly("failed", "passed");
  }

  @Test
  void junitReportStaysWellFormedWhateverTheAnswerSays() throws Exception {
    answers.file("tall.sql", "SELECT CONCAT('<b>&', CHAR(1 USING utf8mb4)) FROM plants");
    Path report = work.resolve("reports/junit.xml");
    assertThat(grade(work, "--format", "junit", "--output", report).out())
        .contains("Score: 0 of 2");
    Element suite =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(report.toFile())
            .getDocumentElement();
    assertThat(suite.getAttribute("failures")).isEqualTo("2");
    assertThat(suite.getElementsByTagName("failure").item(1).getTextContent()).contains("<b>&");
  }

  @Test
  void folderOfLearnersGivesOneSafeCsv() {
    answers.file("=1+1/tall.sql", RIGHT).file("Brandt, J/tall.sql", "SELECT 1");
    assertThat(grade(work, "--learners", "--only", "tall").out())
        .startsWith(
            "\uFEFF\"learner\",\"tall\",\"total\",\"notes\"\r\n\"'=1+1\",1,1,\r\n\"Brandt, J\",0,0,\"tall: ")
        .hasLineCount(3);
  }

  @Test
  void oneRightAnswerIsScoredOutOfTheWholeCourse() {
    answers.file("ines/tall.sql", RIGHT);
    Invocation one = grade(work.resolve("ines"), "--format", "json");
    assertThat(one.exitCode()).isEqualTo(1);
    assertThat(one.out()).contains("\"score\": 1.0", "\"max_score\": 2");
    assertThat(grade(work, "--learners").out())
        .contains(
            "\"numbers/twice\",\"tall\"", "\"ines\",0,1,1,\"No file answers numbers/twice.\"");
  }

  @Test
  void aZipIsGradedAsTheFolderThatItHolds() {
    String right = "class Twice { static int twice(int n) { return Sums.add(n, n); } }";
    String helper = "class Sums { static int add(int a, int b) { return a + b; } }";
    byte[] wrapped =
        Zips.of(
            Map.of(
                "hw/numbers/twice.java",
                right,
                "hw/Sums.java",
                helper,
                "__MACOSX/hw/._Sums.java",
                "\0"));
    answers
        .bytes("ada/work.zip", wrapped)
        .bytes(
            "bo/numbers/twice.zip",
            Zips.of(Map.of("src/Twice.java", right, "src/Sums.java", helper)))
        .bytes("cy/one.zip", wrapped)
        .bytes("cy/two.zip", wrapped)
        .bytes("di/work.zip", Zips.of(Map.of("inner.zip", "PK")));
    assertThat(grade(work, "--learners", "--only", "numbers").out().lines().skip(1))
        .satisfiesExactly(
            row -> assertThat(row).startsWith("\"ada\",1,"),
            row -> assertThat(row).startsWith("\"bo\",1,"),
            row -> assertThat(row).contains("one.zip and two.zip each answer this"),
            row -> assertThat(row).contains("In work.zip: inner.zip is an archive"));
  }

  @Test
  void everyZeroInTheCsvHasItsReason() {
    answers
        .bytes("archive/work.zip", new byte[] {'P', 'K', 3, 4})
        .bytes("binary/twice.java", new byte[] {'P', 'K', 3, 4, 0, 0})
        .file("compile/twice.jsh", "int twice(int n) { return 2 * m; }")
        .file("document/homework.docx", "")
        .file("empty/.gitignore", "")
        .file("extension/week1/twice.pdf", "")
        .file("refused/twice.jsh", "int twice(int n) { new ProcessBuilder(); return 2 * n; }")
        .file("loose.zip", "");
    Invocation run = grade(work, "--learners", "--anywhere", "--only", "numbers");
    assertThat(run.out().lines().skip(1))
        .satisfiesExactly(
            row -> assertThat(row).contains("work.zip: this is not a zip"),
            row -> assertThat(row).contains("twice.java: this is not plain text"),
            row -> assertThat(row).containsPattern("numbers/twice: .*\\bm\\b"),
            row -> assertThat(row).contains("The folder holds homework.docx."),
            row -> assertThat(row).contains("Nothing was handed in."),
            row -> assertThat(row).contains("week1/twice.pdf does not end in"),
            row -> assertThat(row).containsPattern("numbers/twice: .*ProcessBuilder"));
    assertThat(run.err()).contains("loose.zip is not a learner's folder");
  }

  @ParameterizedTest
  @ValueSource(strings = {"summary", "junit", "json", "gradescope"})
  void everyFormatNamesAnArchiveAndTheMissingFile(String format) {
    answers.file("work.zip", "");
    assertThat(grade(work, "--format", format).out())
        .contains("work.zip: this is not a zip", "There is no file tall.sql");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void reportIsForItsOwnerAloneAlsoIfItReplacesOne() throws IOException {
    Path report = work.resolve("report.txt");
    grade(work, "--output", report);
    assertThat(Files.getPosixFilePermissions(report)).isEqualTo(fromString("rw-------"));
    Files.setPosixFilePermissions(report, fromString("rw-r--r--"));
    grade(work, "--output", report);
    assertThat(Files.getPosixFilePermissions(report)).isEqualTo(fromString("rw-------"));
  }

  @Test
  @Tag("slow")
  void aDownloadIsReportedWithIdsAndFeedbackOrForItsLms() {
    answers
        .file("canvas/ines_LATE_41_900_homework.sql", RIGHT)
        .file("moodle/Ines V_1006_assignsubmission_file/tall.sql", "SELECT '<b>' FROM plants")
        .file("bright/5-9 - Ines V - Sep 5, 2026 1105 AM - tall.sql", RIGHT)
        .file("bright/6-9 - Zoe O - Sep 5, 2026 1105 AM - tall.sql", RIGHT)
        .file("names.csv", "OrgDefinedId,Username,Last Name,First Name\n#007,#iv,V,Ines");
    Path canvas = work.resolve("canvas");
    assertThat(grade(canvas, "--learners", "--only", "tall").out())
        .contains("\"ines\",\"41\",\"late\",1,1,,\"tall: correct");
    assertThat(
            grade(canvas, "--learners", "--only", "tall", "--format", "canvas", "--points", "2.5")
                .out())
        .endsWith("\"Points Possible\",,,,,2.5\r\n\"ines\",\"41\",,,,2.5\r\n");
    assertThat(grade(canvas, "--learners", "--format", "moodle").err())
        .contains("a download from Canvas");
    assertThat(
            grade(work.resolve("moodle"), "--learners", "--only", "tall", "--format", "moodle")
                .out())
        .contains("\"Participant 1006\",\"Ines V\",0,,\"<pre>tall: incorrect<br>", "&lt;b&gt;")
        .doesNotContain("<b>");
    Invocation named =
        grade(
            work.resolve("bright"),
            "--learners",
            "--only",
            "tall",
            "--format",
            "brightspace",
            "--roster",
            work.resolve("names.csv"));
    assertThat(named.out()).endsWith("Indicator\"\r\n\"007\",\"iv\",1,\"#\"\r\n");
    assertThat(named.err()).contains("Enter the grade of Zoe O 6 by hand: it is 1");
  }
}
