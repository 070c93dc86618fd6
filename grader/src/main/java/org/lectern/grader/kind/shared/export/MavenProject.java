package org.lectern.grader.kind.shared.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.SqlDialect;
import org.lectern.grader.kind.ExportOrder;
import org.lectern.grader.kind.ExportedProject;
import org.lectern.grader.kind.ProjectWriter;
import org.lectern.grader.runtime.database.registry.Engines;
import org.lectern.grader.text.ResourceText;

/**
 * The parts that Maven projects of all kinds share: the pom, the database, and a website's frame.
 */
public final class MavenProject {
  static final String SOURCES = "src/main/java/";
  static final String TESTS = "src/test/java/";
  public static final String RESOURCES = "src/main/resources/";
  public static final String SITE = "src/main/webapp/";
  static final String RUNNING = "Running it";

  private static final String DATABASE = "The database";
  private static final int FIRST_LEVEL_WITH_RECORDS = 17;

  private final Exercise exercise;
  private final ProjectWriter writer;
  private final List<String> libraries = new ArrayList<>();
  private final Map<String, String> blanks = new HashMap<>();

  public MavenProject(Exercise exercise, ExportOrder order) {
    this.exercise = exercise;
    this.writer = new ProjectWriter(exercise, order);
    blanks.put("name", writer.name());
    blanks.put("packaging", "jar");
    blanks.put("release", String.valueOf(Math.max(exercise.javaLevel(), FIRST_LEVEL_WITH_RECORDS)));
  }

  public ProjectWriter writer() {
    return writer;
  }

  /** Adds the dependencies in {@code pom/NAME.xml}. */
  public void dependOn(String name) {
    libraries.add(template("pom/" + name + ".xml"));
  }

  /** Adds one of the classes in {@code support/} to the main sources. */
  public void support(String name) {
    support(SOURCES, name);
  }

  void support(String root, String name) {
    writer.add(root + "app/support/" + name + ".java", template("support/" + name + ".java.txt"));
  }

  /** Sets what {@code {{name}}} stands for in the templates that are added from now on. */
  public void fill(String name, String value) {
    blanks.put(name, value);
  }

  /** Makes it a WAR, whose first page is at this address. */
  public void asWebsite(String start) {
    fill("packaging", "war");
    fill("start", start);
    blanks.putIfAbsent("onStart", "");
    fill("onStop", hasDatabase() ? "Database.close();" : "");
    dependOn("website");
    List.of("SiteSetup", "ContextPathFilter", "PrefixedResponse").forEach(this::support);
    writer.add(SITE + "WEB-INF/web.xml", template("web.xml"));
    writer.explain(RUNNING, template("readme/website.md"));
  }

  boolean hasDatabase() {
    return exercise.database().schema() != null;
  }

  /**
   * Adds the sample. {@code mySqlOnly} says, for each file that has some, what Derby cannot run.
   */
  void addDatabase(Map<String, Set<String>> mySqlOnly) {
    boolean derby = exercise.dialect() == SqlDialect.DERBY;
    fill("database", Engines.databaseName(exercise).replaceAll("\\W", "_"));
    // MySQL ignores letter case when it compares texts.
    fill("collation", derby ? "" : ";territory=en;collation=TERRITORY_BASED:SECONDARY");
    fill("derbyScripts", derby ? "\"schema.sql\", \"data.sql\"" : "\"derby.sql\"");
    dependOn("derby");
    support("Database");
    support("SqlScript");
    writer.add(
        RESOURCES + "database.properties",
        template(derby ? "derby.properties" : "mysql.properties"));
    writer.add(
        RESOURCES + "schema.sql", Objects.requireNonNullElse(exercise.database().schema(), ""));
    writer.add(RESOURCES + "data.sql", Objects.requireNonNullElse(exercise.database().data(), ""));
    writer.explain(DATABASE, template("readme/database.md"));
    if (derby) {
      writer.explain(
          DATABASE, "The SQL is Derby's, so this project does not run on MySQL as it is.");
      return;
    }
    DerbySample sample = new DerbySample(exercise);
    dependOn("mysql");
    writer.add(RESOURCES + "derby.sql", sample.script());
    writer.explain(DATABASE, template("readme/mysql.md"));
    List<String> lines = new ArrayList<>();
    mySqlOnly.forEach((file, found) -> lines.add("- `" + file + "`: " + String.join(", ", found)));
    if (!lines.isEmpty()) {
      writer.explain(
          DATABASE,
          "**Some of this project's SQL is MySQL's own, and fails on Derby.** Use MySQL for these parts:\n\n"
              + String.join("\n", lines));
    }
    if (!sample.losses().isEmpty()) {
      writer.explain(
          DATABASE, "On Derby, the database lacks " + String.join("; ", sample.losses()) + ".");
    }
  }

  /** Names the class that {@code mvn exec:java} runs. */
  void startAt(String className) {
    fill(
        "main",
        "\n    <exec.mainClass>"
            + className
            + "</exec.mainClass>\n    <exec.cleanupDaemonThreads>false</exec.cleanupDaemonThreads>");
    writer.explain(
        RUNNING,
        "With Java "
            + blanks.get("release")
            + " or later, and Maven:\n\n```sh\nmvn -q compile exec:java\n```");
  }

  public ExportedProject finish() {
    blanks.putIfAbsent("main", "");
    fill("dependencies", String.join("", libraries).indent(4));
    writer.add("pom.xml", template("pom/pom.xml"));
    writer.add(".gitignore", "target/\ndatabase/\n");
    return writer.finish();
  }

  private String template(String name) {
    String text =
        Pattern.compile("\\{\\{(\\w+)}}")
            .matcher(ResourceText.read(MavenProject.class, name))
            .replaceAll(
                blank ->
                    Matcher.quoteReplacement(
                        Objects.requireNonNull(blanks.get(blank.group(1)), blank.group())));
    return text.replaceAll("(?m)^ +\n", "");
  }
}
