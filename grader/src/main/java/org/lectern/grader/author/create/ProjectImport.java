package org.lectern.grader.author.create;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.LibraryPackages;
import org.lectern.grader.course.ProjectFiles;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.grader.text.AnswerSize;
import org.lectern.grader.text.JavaOutline;

/** Turns a Maven or Gradle assignment into the files of an exercise, without running its build. */
public final class ProjectImport {
  private static final String REFERENCE = ".meta/src/reference/java/";
  private static final String CONFIG = ".meta/config.json";
  private static final int MOST_NAMED = 10;

  /** What belongs to the build or the repository, and so is no loss. */
  private static final Pattern PLUMBING =
      Pattern.compile(
          "(?i)\\.(meta|docs)/.*|(.*/)?(gradle/.*|(gradlew|mvnw|settings\\.gradle|gradle\\.properties|licen[cs]e)[^/]*|[^/]*\\.iml)");

  private static final Pattern HIDDEN_NAME =
      Pattern.compile("(.*/)?(hidden/.*|Hidden\\w*Tests?\\.java|\\w*Hidden(Tests?)?\\.java)");

  private final ProjectFolder project;

  /** The folder that holds {@code src}, with its slash; empty if that is the project's own. */
  private final String module;

  private final Map<String, byte[]> files = new TreeMap<>();
  private final Map<String, JavaOutline> outlines = new TreeMap<>();
  private final List<String> done = new ArrayList<>();
  private final List<String> losses = new ArrayList<>();
  private boolean usable = true;

  /** Reads the project. An {@link IOException} has a message for the author. */
  public ProjectImport(Path folder, String title) throws IOException {
    project = new ProjectFolder(folder);
    module = module();
    BuildFile build = BuildFile.of(project, module);
    String testFolder = module + build.folder("testSourceDirectory", ProjectFiles.TESTS);
    Map<String, String> tests = project.sources(testFolder);
    String mainFolder = module + build.folder("sourceDirectory", ProjectFiles.SOLUTION);
    Map<String, String> main = project.sources(mainFolder);
    main.keySet().removeIf(path -> (mainFolder + path).startsWith(testFolder));
    Map<String, String> reference = project.sources(REFERENCE);
    if (main.isEmpty() && reference.isEmpty()) {
      throw new IOException(
          folder
              + " has no Java file in "
              + mainFolder
              + " or "
              + REFERENCE
              + ", so there is no solution to take.");
    }
    addCode(main, reference, tests);
    addTests(tests, !reference.isEmpty());
    addResources();
    addTask(title);
    checkLibraries(build);
    listTheRest();
  }

  /** The exercise's files, by their paths from its folder. */
  public Map<String, byte[]> files() {
    return files;
  }

  /** A sentence on each thing that was taken or changed. */
  public List<String> done() {
    return done;
  }

  /** A sentence on each thing that could not be taken. */
  public List<String> losses() {
    return losses;
  }

  /** False if the exercise is known not to work before its author changes it. */
  public boolean isUsable() {
    return usable;
  }

  private String module() throws IOException {
    List<String> modules =
        project.paths().stream()
            .filter(path -> path.contains("/" + ProjectFiles.SOLUTION))
            .map(path -> path.substring(0, path.indexOf(ProjectFiles.SOLUTION)))
            .distinct()
            .toList();
    if (modules.isEmpty() || !project.in("src/").isEmpty()) {
      return "";
    } else if (modules.size() > 1) {
      throw new IOException(
          "This folder holds several projects: "
              + some(modules)
              + ". Give one of them after --from.");
    }
    return modules.get(0);
  }

  private void addCode(
      Map<String, String> main, Map<String, String> reference, Map<String, String> tests)
      throws IOException {
    SortedSources code =
        reference.isEmpty()
            ? new SortedSources(
                main,
                project.sources(module + ProjectFiles.STARTER),
                project.sources(module + ProjectFiles.GIVEN))
            : SortedSources.of(
                reference,
                main,
                listed("editor"),
                listed("solution"),
                JavaOutline.of(String.join("\n", tests.values())).words());
    add("The solution", ProjectFiles.SOLUTION, code.solution());
    boolean hasStarter = !code.starter().isEmpty();
    if (!hasStarter) {
      code.addEmptyStarter();
    }
    add(
        hasStarter ? "The starter" : "The project has no starter, so these files of it are empty",
        ProjectFiles.STARTER,
        code.starter());
    add("Given, and read-only", ProjectFiles.GIVEN, code.given());
    AnswerSize.fault(new AnswerFiles(code.solution()))
        .ifPresent(fault -> fail("The solution is too large to be an answer. " + fault));
  }

  /**
   * The files that Exercism's settings list in a role, by their paths from {@code src/main/java}.
   */
  private Set<String> listed(String role) throws IOException {
    record Settings(@Nullable Map<String, List<String>> files) {}
    try {
      Settings settings = new Gson().fromJson(project.text(CONFIG), Settings.class);
      return settings == null || settings.files() == null
          ? Set.of()
          : settings.files().getOrDefault(role, List.of()).stream()
              .map(path -> path.replace(ProjectFiles.SOLUTION, ""))
              .collect(Collectors.toSet());
    } catch (JsonParseException e) {
      throw new IOException(CONFIG + " is not valid: " + e.getMessage(), e);
    }
  }

  private void addTests(Map<String, String> tests, boolean switchOnAll) throws IOException {
    Map<String, String> visible = new TreeMap<>();
    Map<String, String> hidden = project.sources(module + ProjectFiles.HIDDEN_TESTS);
    int switchedOn = 0;
    for (Map.Entry<String, String> file : tests.entrySet()) {
      DisabledTests test = DisabledTests.in(file.getValue(), switchOnAll);
      boolean hides =
          HIDDEN_NAME.matcher(file.getKey()).matches() || ProjectFiles.hasHiddenTag(test.text());
      (hides ? hidden : visible).put(file.getKey(), test.text());
      switchedOn += test.switchedOn();
      test.kept()
          .forEach(
              reason ->
                  losses.add(
                      "A test in "
                          + file.getKey()
                          + " stays @Disabled, for its reason "
                          + reason
                          + "."));
    }
    add("Tests that learners can read", ProjectFiles.TESTS, visible);
    add("Hidden tests, by their names or tags", ProjectFiles.HIDDEN_TESTS, hidden);
    if (switchedOn > 0) {
      done.add(
          "Switched on "
              + switchedOn
              + (switchedOn == 1 ? " test that was" : " tests that were")
              + " @Disabled for the learner to enable.");
    }
    if (visible.isEmpty() && hidden.isEmpty()) {
      losses.add(
          "There is no test. Add some in "
              + ProjectFiles.TESTS
              + ", or set compare in exercise.md.");
    }
  }

  private void addResources() throws IOException {
    List<String> added = new ArrayList<>();
    long room = ProjectFiles.MAX_RESOURCE_MEGABYTES << 20;
    for (String folder :
        List.of(
            ProjectFiles.RESOURCES, ProjectFiles.TEST_RESOURCES, ProjectFiles.HIDDEN_RESOURCES)) {
      for (String path : project.in(module + folder)) {
        long size = project.size(module + folder + path);
        if (size > room) {
          losses.add(
              folder
                  + path
                  + " is left out: the resources would pass the limit of "
                  + ProjectFiles.MAX_RESOURCE_MEGABYTES
                  + " MB.");
        } else {
          room -= size;
          files.put(folder + path, project.bytes(module + folder + path));
          added.add(folder + path);
        }
      }
    }
    if (!added.isEmpty()) {
      done.add("Resources: " + some(added) + ".");
    }
  }

  private void addTask(String title) throws IOException {
    ImportedTask task = ImportedTask.of(project, module, title);
    files.put("exercise.md", task.markdown().getBytes(UTF_8));
    if (task.sources().isEmpty()) {
      losses.add("There is no README.md or other text of the task. Write it in exercise.md.");
    } else {
      done.add("The task: " + some(task.sources()) + ".");
    }
    if (!task.lostLinks().isEmpty()) {
      losses.add(
          "The task's links and images that lead into the project: "
              + some(task.lostLinks())
              + ".");
    }
  }

  private void checkLibraries(BuildFile build) {
    build
        .absentLibraries()
        .forEach(
            library ->
                losses.add(
                    "The build names the library " + library + ", which Lectern does not have."));
    if (build.javaLevel() > Runtime.version().feature()) {
      losses.add(
          "The build asks for Java %s, and Lectern runs on Java %s here."
              .formatted(build.javaLevel(), Runtime.version().feature()));
    }
    List<String> packages = outlines.values().stream().map(JavaOutline::packageName).toList();
    outlines.forEach(
        (path, outline) ->
            outline.imports().stream()
                .flatMap(name -> LibraryPackages.absence(name, packages).stream())
                .findFirst()
                .ifPresent(absence -> fail(path + " will not compile: " + absence)));
  }

  private void listTheRest() {
    List<String> rest =
        project.notTaken().stream().filter(PLUMBING.asMatchPredicate().negate()).toList();
    if (!rest.isEmpty()) {
      losses.add("Files that are neither code, resources nor the task: " + some(rest) + ".");
    }
    if (!project.brokenLinks().isEmpty()) {
      losses.add("Links that lead to no file of the project: " + some(project.brokenLinks()) + ".");
    }
  }

  private void add(String what, String folder, Map<String, String> sources) {
    sources.forEach(
        (path, text) -> {
          files.put(folder + path, text.getBytes(UTF_8));
          if (!folder.equals(ProjectFiles.STARTER)) {
            outlines.put(folder + path, JavaOutline.of(text));
          }
        });
    if (!sources.isEmpty()) {
      done.add(what + ": " + some(sources.keySet()) + ".");
    }
  }

  private void fail(String loss) {
    usable = false;
    losses.add(loss);
  }

  private static String some(Collection<String> names) {
    return names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
        + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
  }
}
