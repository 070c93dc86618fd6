package org.lectern.web.serve;

import jakarta.servlet.ServletContext;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/** Reads a folder of the WAR. */
final class WarFiles {
  private WarFiles() {}

  /** The files' contents, in the order of their paths under {@code folder}. */
  static Map<String, byte[]> read(ServletContext context, String folder) {
    Map<String, byte[]> files = new TreeMap<>();
    Deque<String> unread = new ArrayDeque<>(List.of(folder));
    while (!unread.isEmpty()) {
      String path = unread.pop();
      if (path.endsWith("/")) {
        unread.addAll(Objects.requireNonNullElse(context.getResourcePaths(path), Set.of()));
      } else {
        try (InputStream content = context.getResourceAsStream(path)) {
          files.put(path.substring(folder.length()), content.readAllBytes());
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    }
    return files;
  }
}
