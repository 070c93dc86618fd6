package org.lectern.grader.submission;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lectern.grader.course.CourseFiles;
import org.lectern.grader.course.CourseFolder;
import org.lectern.grader.submission.report.DownloadedLearner;
import org.lectern.grader.text.Lms;
import org.lectern.grader.text.TextFile;
import org.lectern.grader.text.ZipArchive;

/**
 * One learner's part of a bulk download, put in folders in memory under the names that the learner
 * gave.
 */
final class LearnerUploads {
  /** What Canvas adds to a name that the learner has used before. */
  private static final Pattern RESUBMITTED = Pattern.compile("(.+)-\\d+(\\.[A-Za-z]+)");

  private static final Pattern RECEIPT_NAME = Pattern.compile("Name: (.+) \\((.+)\\)\\h*(\\R|$)");
  private static final Pattern RECEIPT_FILE =
      Pattern.compile("Original filename: ([^/\\\\\\x00\\r\\n]+)\\R\\h*Filename: (.+)");

  private final List<Upload> uploads = new ArrayList<>();
  private final Map<String, String> originalNames = new HashMap<>();
  private final List<String> notes = new ArrayList<>();
  private final CourseFolder course;
  private final Collection<String> due;
  private String receipt = "";

  private record Upload(DownloadName name, Path path) {}

  LearnerUploads(CourseFolder course, Collection<String> due) {
    this.course = course;
    this.due = due;
  }

  void add(DownloadName name, Path path) {
    uploads.add(new Upload(name, path));
    if (isReceipt(name) && Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)) {
      try {
        receipt = TextFile.read(path);
        RECEIPT_FILE
            .matcher(receipt)
            .results()
            .forEach(file -> originalNames.put(file.group(2).strip(), file.group(1).strip()));
      } catch (IOException e) {
        notes.add(path.getFileName() + ": " + e.getMessage() + ".");
      }
    }
  }

  private static boolean isReceipt(DownloadName name) {
    return name.lms() == Lms.BLACKBOARD && name.file().isEmpty();
  }

  /**
   * Blackboard's names start with a title that is {@code titleLength} long, and then have the
   * username.
   */
  DownloadedLearner learner(int titleLength) {
    DownloadName first = uploads.get(0).name();
    if (first.lms() != Lms.BLACKBOARD) {
      return new DownloadedLearner(
          first.learner(), first.id(), uploads.stream().anyMatch(upload -> upload.name().late()));
    }
    Matcher named = RECEIPT_NAME.matcher(receipt);
    String username = first.id().substring(titleLength);
    return named.lookingAt()
        ? new DownloadedLearner(named.group(1), named.group(2), false)
        : new DownloadedLearner(username, username, false);
  }

  /** The newest submission, with the earlier ones behind it. Its folders go under {@code home}. */
  Submission read(Path home) throws IOException {
    Submission newest = null;
    Map<String, Path> javaFiles = new TreeMap<>();
    Collection<Map<String, Path>> attempts = attempts();
    int number = 0;
    for (Map<String, Path> files : attempts) {
      // Learners often hand in a corrected class, or one that they forgot, without the others.
      if (files.values().stream().anyMatch(JavaAnswers::isJava)) {
        javaFiles.forEach(files::putIfAbsent);
      }
      Path folder =
          Files.createDirectories(home.resolve(String.valueOf(number++)).resolve("files"));
      for (Map.Entry<String, Path> file : files.entrySet()) {
        copy(file.getValue(), folder, file.getKey());
        if (JavaAnswers.isJava(file.getValue())) {
          javaFiles.put(file.getKey(), file.getValue());
        }
      }
      newest = Submission.read(folder, course, due).after(newest);
    }
    if (attempts.size() > 1) {
      notes.add(
          "Of "
              + attempts.size()
              + " submissions, only the newest answer to each exercise counts.");
    }
    Objects.requireNonNull(newest).notes().addAll(notes);
    return newest;
  }

  /** Each submission's files by their paths, the oldest submission first. */
  private Collection<Map<String, Path>> attempts() throws IOException {
    Map<String, Map<String, Path>> byTime = new TreeMap<>();
    uploads.sort(Comparator.comparingLong(upload -> upload.name().upload()));
    for (Upload upload : uploads) {
      String time = upload.name().time();
      Map<String, Path> files =
          byTime.computeIfAbsent(
              DownloadTime.sortable(time).orElse(time), first -> new TreeMap<>());
      if (Files.isDirectory(upload.path(), LinkOption.NOFOLLOW_LINKS)) {
        collect(upload.path(), files);
      } else if (!isReceipt(upload.name()) && files.put(givenName(upload), upload.path()) != null) {
        notes.add(givenName(upload) + " was handed in twice, and only the later one counts.");
      }
    }
    if (byTime.size() > 1
        && uploads.stream()
            .anyMatch(upload -> DownloadTime.sortable(upload.name().time()).isEmpty())) {
      throw new IOException(
          "%s handed in more than once, and the time \"%s\" does not tell which is the newest. Download only the newest submissions"
              .formatted(uploads.get(0).name().learner(), uploads.get(0).name().time()));
    }
    return byTime.values();
  }

  private String givenName(Upload upload) {
    String name =
        originalNames.getOrDefault(upload.path().getFileName().toString(), upload.name().file());
    if (upload.name().lms() != Lms.CANVAS) {
      return name;
    }
    // An exercise's own id may end in a number too.
    String shorter = name;
    for (Matcher parts = RESUBMITTED.matcher(name);
        !namesAnExercise(shorter) && parts.reset(shorter).matches(); ) {
      shorter = parts.group(1) + parts.group(2);
    }
    return namesAnExercise(shorter) || JavaAnswers.isJava(upload.path()) ? shorter : name;
  }

  private boolean namesAnExercise(String file) {
    String letters = file.replaceFirst("\\.[^.]+$", "").replaceAll("[-_]", "");
    return course.exerciseIds().stream()
        .anyMatch(id -> Submission.lastPart(id).replaceAll("[-_]", "").equalsIgnoreCase(letters));
  }

  private void collect(Path folder, Map<String, Path> files) throws IOException {
    Files.walkFileTree(
        folder,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
            return !inner.equals(folder) && AnswerFolder.isSkipped(inner)
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            files.put(CourseFiles.relative(folder, file), file);
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException cause) {
            notes.add(file.getFileName() + " cannot be read.");
            return FileVisitResult.CONTINUE;
          }
        });
  }

  /** A file that is never read is copied without its bytes, so that notes can name it. */
  private void copy(Path file, Path folder, String name) {
    Path copy = folder.resolve(name);
    int megabytes = ZipArchive.OF_A_LEARNER.megabytes();
    try {
      if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
        notes.add(name + " is a link, not a file.");
      } else if (Submission.isAnswerOrZip(name) && Files.size(file) > (long) megabytes << 20) {
        notes.add(name + " is larger than the limit of " + megabytes + " MB.");
      } else {
        Files.createDirectories(copy.resolveSibling(""));
        Files.write(copy, Submission.isAnswerOrZip(name) ? Files.readAllBytes(file) : new byte[0]);
      }
    } catch (IOException e) {
      notes.add(name + " cannot be read.");
    }
  }
}
