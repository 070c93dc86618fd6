package org.lectern.grader.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;

/** Keeps other users of the machine out of a file, where the file system has Unix permissions. */
public final class PrivateFiles {
  private PrivateFiles() {}

  /** Takes every permission on a file or a folder from the group and from others. */
  public static void restrict(Path path) throws IOException {
    // A device such as /dev/null belongs to everyone.
    if (hasPermissions(path) && (Files.isRegularFile(path) || Files.isDirectory(path))) {
      Set<PosixFilePermission> permissions = Files.getPosixFilePermissions(path);
      if (permissions.retainAll(PosixFilePermissions.fromString("rwx------"))) {
        Files.setPosixFilePermissions(path, permissions);
      }
    }
  }

  /** Creates or replaces a file, which is restricted before the content is in it. */
  public static void write(Path file, byte[] content) throws IOException {
    if (hasPermissions(file) && Files.notExists(file)) {
      Files.createFile(
          file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    } else {
      restrict(file);
    }
    Files.write(file, content);
  }

  private static boolean hasPermissions(Path path) {
    return Files.getFileAttributeView(path, PosixFileAttributeView.class) != null;
  }
}
