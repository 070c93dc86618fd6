package org.lectern.grader.submission;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.CourseFolder;
import org.lectern.grader.submission.report.DownloadedLearner;
import org.lectern.grader.text.Lms;
import org.lectern.grader.text.ZipArchive;

/**
 * What a class handed in: an LMS's bulk download, or one folder a learner. Either may be zipped.
 *
 * @param lms whose download it is, or null for plain folders
 * @param submissions in the order of the learners' names
 * @param strays the names of files that belong to no learner
 */
public record ClassFolder(
    @Nullable Lms lms, Map<DownloadedLearner, Submission> submissions, List<String> strays) {

  /**
   * An LMS drops or adds folders, so in a download a file in any folder may answer one of {@code
   * due}.
   */
  public static ClassFolder read(
      Path path, CourseFolder course, Collection<String> due, boolean anywhere) throws IOException {
    List<Path> entries = contents(path);
    Lms lms = lmsOf(entries).orElse(null);
    Map<DownloadedLearner, Submission> found =
        new TreeMap<>(
            Comparator.comparing(DownloadedLearner::name).thenComparing(DownloadedLearner::id));
    Map<String, LearnerUploads> uploads = new LinkedHashMap<>();
    List<String> strays = new ArrayList<>();
    for (Path entry : entries) {
      String name = entry.getFileName().toString();
      DownloadName parsed = nameOf(entry).filter(one -> one.lms() == lms).orElse(null);
      if (parsed != null) {
        uploads
            .computeIfAbsent(parsed.key(), first -> new LearnerUploads(course, due))
            .add(parsed, entry);
      } else if (isFolder(entry)) {
        found.put(
            new DownloadedLearner(name, "", false),
            Submission.read(entry, course, anywhere || lms != null ? due : List.of()));
      } else if (lms != Lms.BRIGHTSPACE || !name.equals("index.html")) {
        strays.add(name);
      }
    }
    Path memory = UnpackedZip.emptyFolder();
    int titleLength = sharedTitle(uploads.keySet()).length();
    for (LearnerUploads each : uploads.values()) {
      DownloadedLearner learner = each.learner(titleLength);
      if (found.put(learner, each.read(memory.resolve(String.valueOf(found.size())))) != null) {
        throw new IOException(
            learner.name() + " has files of two assignments here. Grade each download by itself");
      }
    }
    return new ClassFolder(lms, found, strays);
  }

  /** The learners' files and folders, inside any folders that only wrap them. */
  private static List<Path> contents(Path path) throws IOException {
    boolean zipped = !Files.isDirectory(path);
    List<Path> top =
        list(
            zipped
                ? UnpackedZip.of(
                        path,
                        "",
                        name -> Submission.isAnswerOrZip(name) || name.endsWith(".txt"),
                        ZipArchive.OF_A_CLASS)
                    .folder()
                : path);
    List<Path> inner = top;
    while (inner.size() == 1 && isFolder(inner.get(0)) && nameOf(inner.get(0)).isEmpty()) {
      inner = list(inner.get(0));
    }
    if (lmsOf(inner).isPresent()) {
      return inner;
    }
    // Zipping a folder puts it in a zip of its own name.
    boolean wrapped =
        zipped
            && top.size() == 1
            && isFolder(top.get(0))
            && (top.get(0).getFileName() + ".zip")
                .equalsIgnoreCase(String.valueOf(path.getFileName()));
    return wrapped ? list(top.get(0)) : top;
  }

  /** The LMS that named most entries, unless more of them are plain folders. */
  private static Optional<Lms> lmsOf(List<Path> entries) {
    List<Lms> named =
        entries.stream().flatMap(entry -> nameOf(entry).stream()).map(DownloadName::lms).toList();
    long plain =
        entries.stream().filter(entry -> isFolder(entry) && nameOf(entry).isEmpty()).count();
    return Stream.of(Lms.values())
        .max(Comparator.comparingInt(lms -> Collections.frequency(named, lms)))
        .filter(lms -> named.size() >= Math.max(plain, 1));
  }

  /** What all start with, up to an underscore. */
  private static String sharedTitle(Collection<String> names) {
    String shared = names.stream().findFirst().orElse("");
    for (String name : names) {
      while (!name.startsWith(shared)) {
        shared = shared.substring(0, shared.length() - 1);
      }
    }
    return shared.substring(0, shared.lastIndexOf('_') + 1);
  }

  private static Optional<DownloadName> nameOf(Path entry) {
    return DownloadName.of(entry.getFileName().toString(), isFolder(entry));
  }

  private static boolean isFolder(Path entry) {
    return Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS);
  }

  /** What a folder holds, without hidden files. */
  public static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> !entry.getFileName().toString().matches("\\..*|__MACOSX"))
          .sorted()
          .toList();
    }
  }
}
