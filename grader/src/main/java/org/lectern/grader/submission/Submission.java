package org.lectern.grader.submission;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.CourseFiles;
import org.lectern.grader.course.CourseFolder;
import org.lectern.grader.text.ZipArchive;

/**
 * The answers in a folder, each in a file named {@code <exercise id>.<extension>}.
 *
 * @param files for each exercise, the files that claim to answer it
 * @param companions for each exercise, its answer's further files; see {@link JavaAnswers}
 * @param zips the answers in each zip of the folder, by its path
 * @param notes a sentence on each file that looks like an answer but is none
 * @param earlier what the learner handed in before, which counts where this has no answer
 */
public record Submission(
    Path root,
    Map<String, List<Path>> files,
    Map<String, Set<Path>> companions,
    Map<String, Submission> zips,
    List<String> notes,
    @Nullable Submission earlier) {
  private static final Pattern ANSWER =
      Pattern.compile("(?i)(.+)(\\.(?:sql|jsh|java|jsp|js))(\\.txt)?");
  private static final Pattern ARCHIVE = Pattern.compile("(?i).+\\.(zip|7z|rar|tar|tgz|gz|bz2|xz)");
  private static final int MOST_NAMED = 5;
  private static final int MOST_ZIPS = 20;

  /** A file in any folder may answer one of {@code anywhere} that alone has its name. */
  public static Submission read(Path folder, CourseFolder course, Collection<String> anywhere)
      throws IOException {
    return read(folder, course, anywhere, MOST_ZIPS);
  }

  /** The parts of this submission that answer an exercise: the folder itself, or else its zips. */
  Map<String, Submission> answering(String id) {
    Map<String, Submission> parts = new TreeMap<>(answers(id) ? Map.of("", this) : zips);
    parts.values().removeIf(part -> !part.answers(id));
    return parts.isEmpty() && earlier != null ? earlier.answering(id) : parts;
  }

  /** This submission, handed in after another. */
  Submission after(@Nullable Submission other) {
    return new Submission(root, files, companions, zips, notes, other);
  }

  /** Whether a file of this name is ever read. */
  static boolean isAnswerOrZip(String path) {
    return ANSWER.matcher(path).matches() || ZipArchive.isZip(path);
  }

  private boolean answers(String id) {
    return files.containsKey(id) || companions.containsKey(id);
  }

  private boolean hasAnswers() {
    return !files.isEmpty() || !companions.isEmpty() || !zips.isEmpty();
  }

  private static Submission read(
      Path folder, CourseFolder course, Collection<String> anywhere, int mostZips)
      throws IOException {
    Path root = folder.toRealPath();
    Map<String, Path> zips = new TreeMap<>();
    Submission submission =
        new Submission(
            root, new TreeMap<>(), new TreeMap<>(), new TreeMap<>(), new ArrayList<>(), null);
    Map<Path, String> unmatched = new TreeMap<>();
    Path courseHome = course.path().toRealPath();
    Set<Path> courseParts = Set.of(courseHome.resolve("exercises"), courseHome.resolve("lessons"));
    List<String> others = new ArrayList<>();
    Files.walkFileTree(
        root,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
            boolean skipped =
                !inner.equals(root)
                    && (AnswerFolder.isSkipped(inner) || courseParts.contains(inner));
            return skipped ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            // macOS writes an accent as a letter and a mark.
            String path =
                Normalizer.normalize(CourseFiles.relative(root, file), Normalizer.Form.NFC);
            Matcher name = ANSWER.matcher(path);
            if (hidden(file)) {
              return FileVisitResult.CONTINUE;
            }
            if (name.matches()) {
              submission.add(file, name, attributes.isRegularFile(), course, anywhere, unmatched);
            } else if (ZipArchive.isZip(path)
                && attributes.isRegularFile()
                && zips.size() < mostZips) {
              zips.put(path, file);
            } else if (ARCHIVE.matcher(path).matches()) {
              submission.notes.add(path + " is an archive. Unpack it to have its files graded.");
            } else if (course.hasExercise(
                exerciseFor(path.replaceFirst("\\.[^./]+$", ""), course, anywhere))) {
              submission.notes.add(path + " does not end in .sql, .jsh, .java, .jsp or .js.");
            } else {
              others.add(path);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException cause) {
            // One learner's unreadable folder must not stop the marking of the rest.
            submission.notes.add(CourseFiles.relative(root, file) + "/ cannot be read.");
            return FileVisitResult.CONTINUE;
          }
        });
    submission.companions.putAll(
        new JavaAnswers(root, course, anywhere)
            .find(
                submission.files,
                unmatched.keySet().stream().filter(JavaAnswers::isJava).toList()));
    submission.companions.values().forEach(unmatched.keySet()::removeAll);
    // A project's folder holds the tests that it was handed out with.
    unmatched
        .keySet()
        .removeIf(
            file ->
                !submission.companions.isEmpty()
                    && JavaAnswers.isJava(file)
                    && ("/" + CourseFiles.relative(root, file)).contains("/src/test/"));
    zips.forEach((path, zip) -> submission.addZip(path, zip, course, anywhere));
    if (anywhere.size() == 1 && unmatched.size() == 1 && !submission.hasAnswers()) {
      // The only file answers the only exercise, whatever it is called.
      Path only = unmatched.keySet().iterator().next();
      submission.files.put(anywhere.iterator().next(), List.of(only));
      unmatched.clear();
    }
    submission.notes.addAll(unmatched.values());
    if (!submission.hasAnswers() && submission.notes.isEmpty()) {
      submission.notes.add(withoutAnswers(others));
    }
    Collections.sort(submission.notes);
    return submission;
  }

  private void addZip(String path, Path zip, CourseFolder course, Collection<String> anywhere) {
    try {
      Submission inside =
          readZip(
              UnpackedZip.of(zip, path.replaceFirst("\\.[^.]+$", ""), ANSWER.asMatchPredicate()),
              course,
              anywhere);
      if (inside.hasAnswers()) {
        zips.put(path, inside);
      }
      inside.notes.forEach(note -> notes.add("In " + path + ": " + note));
      Stream.concat(inside.files.keySet().stream(), inside.companions.keySet().stream())
          .distinct()
          .filter(this::answers)
          .forEach(
              id ->
                  notes.add(
                      "The answer to "
                          + id
                          + " in "
                          + path
                          + " is not graded, since there is one outside it."));
    } catch (IOException e) {
      notes.add(path + ": " + e.getMessage() + ".");
    }
  }

  /** A zip inside a zip is named in the notes, and not opened. */
  private static Submission readZip(
      UnpackedZip zip, CourseFolder course, Collection<String> anywhere) throws IOException {
    for (Path root : zip.roots()) {
      Submission inside = read(root, course, anywhere, 0);
      if (inside.hasAnswers()) {
        return inside;
      }
    }
    return read(zip.folder(), course, anywhere, 0);
  }

  private static String withoutAnswers(List<String> paths) {
    return paths.isEmpty()
        ? "Nothing was handed in."
        : "No file is named <exercise id>.<extension>. The folder holds "
            + String.join(", ", paths.stream().sorted().limit(MOST_NAMED).toList())
            + (paths.size() > MOST_NAMED ? " and more." : ".");
  }

  /** The id that a path without its extension stands for. The course may not have it. */
  static String exerciseFor(String path, CourseFolder course, Collection<String> anywhere) {
    List<String> namesakes =
        anywhere.stream().filter(each -> lastPart(each).equalsIgnoreCase(lastPart(path))).toList();
    if (namesakes.isEmpty()) {
      // A Java class cannot have the hyphens of an id in its name.
      String letters = lastPart(path).replaceAll("[-_]", "");
      namesakes =
          anywhere.stream()
              .filter(each -> lastPart(each).replaceAll("[-_]", "").equalsIgnoreCase(letters))
              .toList();
    }
    return namesakes.size() == 1 && !course.hasExercise(path) ? namesakes.get(0) : path;
  }

  static String lastPart(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  private static boolean hidden(Path path) {
    return path.getFileName().toString().startsWith(".");
  }

  /** A file that matches no exercise goes to {@code unmatched}, with the note that it may get. */
  private void add(
      Path file,
      Matcher name,
      boolean regular,
      CourseFolder course,
      Collection<String> anywhere,
      Map<Path, String> unmatched) {
    String id = exerciseFor(name.group(1), course, anywhere);
    if (!regular) {
      // A link could lead to the solution, or to a secret that feedback would then quote.
      notes.add(name.group() + " is a link, not a file.");
    } else if (!course.hasExercise(id)) {
      String note = name.group() + " matches no exercise." + course.suggestion(id);
      if (name.group(3) == null) {
        unmatched.put(file, note);
      } else {
        notes.add(note);
      }
    } else if (name.group(3) != null) {
      notes.add(name.group() + " ends in .txt. Rename it to " + id + name.group(2) + ".");
    } else {
      files.computeIfAbsent(id, none -> new ArrayList<>()).add(file);
    }
  }
}
