package org.lectern.web.serve.asset;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.lectern.grader.runtime.http.MediaTypes;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.UrlPaths;
import org.lectern.web.serve.watch.CourseWatcher;

/** Serves the images under {@code lessons/}, and nothing else: the lessons hold answer keys. */
public final class MediaServlet extends HttpServlet {
  private final Path lessons;

  public MediaServlet(Path lessons) {
    this.lessons = lessons;
  }

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    Path file =
        image(UrlPaths.idIn(request))
            .orElseThrow(() -> HttpException.notFound("There is no such image."));
    // An SVG that is opened by itself may use its own styles, but runs no script.
    response.setHeader(
        "Content-Security-Policy", "default-src 'none'; style-src 'unsafe-inline'; sandbox");
    if (getServletContext().getAttribute(CourseWatcher.VERSION) == null) {
      response.setHeader("Cache-Control", "public, max-age=3600");
    }
    response.setContentType(MediaTypes.of(file.toString()));
    response.setContentLengthLong(Files.size(file));
    Files.copy(file, response.getOutputStream());
  }

  /** Links are followed first, so that none leads out of the folder or to a lesson. */
  private Optional<Path> image(String path) {
    try {
      Path root = lessons.toRealPath();
      return Optional.of(root.resolve(path).toRealPath())
          .filter(file -> file.startsWith(root) && Files.isRegularFile(file) && isImage(file));
    } catch (IOException | InvalidPathException e) {
      return Optional.empty();
    }
  }

  private static boolean isImage(Path file) {
    String type = MediaTypes.of(file.toString());
    return type != null && type.startsWith("image/");
  }
}
