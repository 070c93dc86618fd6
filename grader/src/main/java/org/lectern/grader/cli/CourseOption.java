package org.lectern.grader.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.CourseException;
import org.lectern.grader.text.UserFacingException;
import org.lectern.grader.workshop.Workshop;
import picocli.CommandLine;

/** Where the course is. The launcher and the WAR name their own in {@code lectern.course}. */
public final class CourseOption {
  @CommandLine.Option(
      names = "--course",
      paramLabel = "DIR",
      description = "The course's folder. Default: LECTERN_COURSE, or else Lectern's own course.")
  private @Nullable Path given;

  public Path folder() {
    if (given != null) {
      return given;
    }
    String named = System.getenv().getOrDefault("LECTERN_COURSE", "");
    Path folder =
        Path.of(named.isBlank() ? System.getProperty("lectern.course", ".") : named)
            .toAbsolutePath();
    // Paths in messages are shorter, and can be clicked, when they start here.
    Path here = Path.of("").toAbsolutePath();
    return folder.startsWith(here) ? here.relativize(folder) : folder;
  }

  public Workshop open() {
    try {
      return Workshop.open(folder());
    } catch (CourseException e) {
      throw e;
    } catch (IllegalArgumentException e) {
      throw new UserFacingException(String.valueOf(e.getMessage()), e);
    }
  }
}
