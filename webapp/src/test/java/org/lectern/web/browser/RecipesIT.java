package org.lectern.web.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.web.Launched;
import org.lectern.web.SharedSite;
import org.lectern.web.SignedIn;
import org.lectern.web.TestCourse;
import org.lectern.web.store.people.Role;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** The recipes in docs/ci.md, taken from the page and run as their services run them. */
class RecipesIT {
  private static final String EXERCISE = "first-queries/weekend-reads";

  @TempDir static Path cache;
  @TempDir Path job;
  private final Map<String, String> variables = new HashMap<>();
  private String output = "";

  @BeforeEach
  void setVariables() {
    variables.put("LECTERN_WAR_URL", Launched.WAR.toUri().toString());
  }

  private static String recipe(String file) throws IOException {
    Matcher block =
        Pattern.compile("(?s)`" + Pattern.quote(file) + "`:\n\n```\\w+\n(.*?)```")
            .matcher(Files.readString(Path.of("../docs/ci.md")));
    assertThat(block.find()).as(file).isTrue();
    return block.group(1);
  }

  /** The values of one key at any depth, in order. */
  private static Stream<Object> under(String key, Object node) {
    if (node instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .flatMap(
              entry ->
                  entry.getKey().equals(key)
                      ? Stream.<Object>of(entry.getValue())
                      : under(key, entry.getValue()));
    }
    return node instanceof List<?> list
        ? list.stream().flatMap(each -> under(key, each))
        : Stream.empty();
  }

  private static Object yaml(String file) throws IOException {
    return new Load(LoadSettings.builder().build()).loadFromString(recipe(file));
  }

  /** A step sees only the variables that its workflow passes on. */
  private int workflow(String name) throws IOException {
    Object workflow = yaml(".github/workflows/" + name);
    variables
        .keySet()
        .retainAll(
            under("env", workflow).flatMap(env -> ((Map<?, ?>) env).keySet().stream()).toList());
    for (Object step : under("run", workflow).toList()) {
      // A test must not change the machine, so such a step is only parsed.
      int code = bash((step.toString().contains("sudo ") ? "set -n\n" : "") + step);
      if (code != 0) {
        return code;
      }
    }
    return 0;
  }

  private int bash(String script) throws IOException {
    ProcessBuilder builder =
        Launched.withoutSettings(new ProcessBuilder("bash", "-e", "-c", script));
    builder.environment().putAll(variables);
    builder.environment().put("XDG_CACHE_HOME", cache.toString());
    builder.environment().put("LECTERN_WORKERS", "1");
    builder
        .environment()
        .merge(
            "PATH",
            Path.of(System.getProperty("java.home"), "bin").toString(),
            (path, jdk) -> jdk + ":" + path);
    try (Launched step = new Launched(builder, job)) {
      int code = step.exitCode();
      output += step.output();
      return code;
    }
  }

  private void write(String path, String text) throws IOException {
    Files.createDirectories(job.resolve(path).getParent());
    Files.writeString(job.resolve(path), text);
  }

  private void writeRightAnswer(String path) throws IOException {
    write(path, Files.readString(Path.of("../exercises", EXERCISE, "solution.sql")));
  }

  private void assertOneRightAndTheRestMissing(int exitCode) {
    assertThat(exitCode).as(output).isEqualTo(1);
    assertThat(output).contains(EXERCISE + ": correct", "so this scores zero", "Score: 1 of");
    assertThat(job.resolve("report.xml")).content(UTF_8).contains("<testcase", "<failure");
  }

  @Test
  void gitHubActionsFailsWithAReportUntilAllIsRight() throws IOException {
    writeRightAnswer(EXERCISE + ".sql");
    assertOneRightAndTheRestMissing(workflow("grade.yml"));
  }

  @Test
  void gitLabFailsWithAReportUntilAllIsRight() throws IOException {
    writeRightAnswer(EXERCISE + ".sql");
    List<?> script = (List<?>) under("script", yaml(".gitlab-ci.yml")).findFirst().orElseThrow();
    assertOneRightAndTheRestMissing(
        bash(script.stream().map(Object::toString).collect(Collectors.joining("\n"))));
  }

  @Test
  void gradescopeGetsItsResultsForAFileUploadedWithoutItsFolder() throws IOException {
    writeRightAnswer("submission/weekend-reads.sql");
    write("source/setup.sh", recipe("setup.sh"));
    write("run_autograder", recipe("run_autograder"));
    Files.copy(Launched.WAR, job.resolve("source/lectern.war"));

    assertThat(bash("bash -n source/setup.sh; chmod +x run_autograder; ./run_autograder"))
        .as(output)
        .isZero();

    JsonObject results =
        JsonParser.parseString(Files.readString(job.resolve("results/results.json")))
            .getAsJsonObject();
    assertThat(results.get("score").getAsDouble()).isEqualTo(1);
    assertThat(results.getAsJsonArray("tests")).hasSizeGreaterThan(1);
  }

  @Test
  void theInstructorsWorkflowMarksEveryRepositoryAndNamesOneThatIsMissing() throws IOException {
    writeRightAnswer("ines/" + EXERCISE + ".sql");
    bash(
        "cd ines; git init -q; git add .; git -c user.name=Ines -c user.email=ines@example.edu commit -qm Answer");
    write(
        "learners.txt",
        "ines " + job.resolve("ines").toUri() + "\r\n\r\nben " + job.resolve("none").toUri());
    Files.copy(Launched.WAR, job.resolve("lectern.war"));

    assertThat(workflow("mark.yml")).as(output).isZero();

    assertThat(output).contains("ben scores zero");
    assertThat(job.resolve("grades.csv"))
        .content(UTF_8)
        .containsPattern("\"ben\",[0,]+\"Nothing was handed in.")
        .containsPattern("\"ines\",[01,]+,1,\"No file answers ");
  }

  @Test
  void handingInStoresTheAnswerOnTheServerAndFailsIfItIsWrong() throws IOException {
    SignedIn learner = SignedIn.as(Role.LEARNER);
    variables.put("FILE", TestCourse.SQL + ".sql");
    variables.put("LECTERN_URL", SharedSite.ADDRESS.toString().replaceFirst("/$", ""));
    variables.put("LECTERN_TOKEN", SharedSite.SITE.store().tokens().create(learner.id(), "CI"));

    write(TestCourse.SQL + ".sql", TestCourse.NEARLY_RIGHT_SQL);
    assertThat(workflow("hand-in.yml")).as(output).isEqualTo(1);
    Files.writeString(
        job.resolve(TestCourse.SQL + ".sql"), "SELECT 'é'", StandardCharsets.ISO_8859_1);
    assertThat(workflow("hand-in.yml")).as(output).isEqualTo(2);
    assertThat(output).contains("save it as UTF-8");
    write(TestCourse.SQL + ".sql", TestCourse.RIGHT_SQL);
    assertThat(workflow("hand-in.yml")).as(output).isZero();

    assertThat(SharedSite.SITE.store().answers().progress(learner.id()).solved())
        .containsExactly(TestCourse.exercise(TestCourse.SQL));
  }
}
