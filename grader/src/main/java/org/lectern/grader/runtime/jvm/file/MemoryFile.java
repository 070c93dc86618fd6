package org.lectern.grader.runtime.jvm.file;

import java.io.File;
import java.io.FileFilter;
import java.io.FilenameFilter;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.jvm.guard.MemoryFolder;

/** A file in memory. It overrides every allowed method that would touch a disk or make a File. */
public class MemoryFile extends File {
  private static final long serialVersionUID = 1;

  /** Work on the path, where File gives a plain value in place of an exception. */
  private interface Access<T> {
    T on(Path path) throws IOException;
  }

  public MemoryFile(String name) {
    super(name);
  }

  public MemoryFile(@Nullable String parent, String child) {
    super(parent, child);
  }

  public MemoryFile(@Nullable File parent, String child) {
    super(parent, child);
  }

  public static File of(Path path) {
    return new MemoryFile(path.toString());
  }

  public static File createTempFile(String prefix, @Nullable String suffix) throws IOException {
    return createTempFile(prefix, suffix, null);
  }

  public static File createTempFile(String prefix, @Nullable String suffix, @Nullable File folder)
      throws IOException {
    if (prefix.length() < 3) {
      throw new IllegalArgumentException(
          "Prefix string \"" + prefix + "\" too short: length must be at least 3");
    }
    return of(
        folder == null
            ? MemoryFolder.createTempFile(prefix, suffix)
            : MemoryFolder.createTempFile(path(folder.getPath()), prefix, suffix));
  }

  static Path path(String name) {
    return MemoryFolder.of(name.replace(File.separatorChar, '/'));
  }

  @Override
  public Path toPath() {
    return path(super.getPath());
  }

  @Override
  public @Nullable File getParentFile() {
    String parent = getParent();
    return parent == null ? null : new MemoryFile(parent);
  }

  @Override
  public String getAbsolutePath() {
    return toPath().toAbsolutePath().toString();
  }

  @Override
  public File getAbsoluteFile() {
    return new MemoryFile(getAbsolutePath());
  }

  @Override
  public String getCanonicalPath() throws IOException {
    return toPath().toAbsolutePath().normalize().toString();
  }

  @Override
  public File getCanonicalFile() throws IOException {
    return new MemoryFile(getCanonicalPath());
  }

  @Override
  public boolean exists() {
    return attempt(Files::exists, false);
  }

  @Override
  public boolean canRead() {
    return exists();
  }

  @Override
  public boolean canWrite() {
    return exists();
  }

  @Override
  public boolean canExecute() {
    return isDirectory();
  }

  @Override
  public boolean isDirectory() {
    return attempt(Files::isDirectory, false);
  }

  @Override
  public boolean isFile() {
    return attempt(Files::isRegularFile, false);
  }

  @Override
  public boolean isHidden() {
    return getName().startsWith(".");
  }

  @Override
  public long length() {
    return attempt(Files::size, 0L);
  }

  @Override
  public long lastModified() {
    return attempt(path -> Files.getLastModifiedTime(path).toMillis(), 0L);
  }

  @Override
  public boolean setLastModified(long time) {
    return succeeds(path -> Files.setLastModifiedTime(path, FileTime.fromMillis(time)));
  }

  @Override
  public boolean createNewFile() throws IOException {
    try {
      Files.createFile(toPath());
      return true;
    } catch (FileAlreadyExistsException exists) {
      return false;
    } catch (NoSuchFileException noFolder) {
      throw new IOException("No such file or directory");
    }
  }

  @Override
  public boolean delete() {
    return attempt(Files::deleteIfExists, false);
  }

  /** Every file is gone after the run. */
  @Override
  public void deleteOnExit() {}

  @Override
  public boolean mkdir() {
    return succeeds(Files::createDirectory);
  }

  @Override
  public boolean mkdirs() {
    return !exists() && succeeds(Files::createDirectories);
  }

  @Override
  public boolean renameTo(File other) {
    return succeeds(
        path -> Files.move(path, path(other.getPath()), StandardCopyOption.REPLACE_EXISTING));
  }

  @Override
  public String @Nullable [] list() {
    try (Stream<Path> entries = Files.list(toPath())) {
      return entries.map(entry -> String.valueOf(entry.getFileName())).toArray(String[]::new);
    } catch (IOException | InvalidPathException noFolder) {
      return null;
    }
  }

  @Override
  public String @Nullable [] list(@Nullable FilenameFilter filter) {
    File[] files = listFiles(filter);
    return files == null ? null : Arrays.stream(files).map(File::getName).toArray(String[]::new);
  }

  @Override
  public File @Nullable [] listFiles() {
    return listFiles((FileFilter) null);
  }

  @Override
  public File @Nullable [] listFiles(@Nullable FilenameFilter filter) {
    return listFiles((File file) -> filter == null || filter.accept(this, file.getName()));
  }

  @Override
  public File @Nullable [] listFiles(@Nullable FileFilter filter) {
    String[] names = list();
    return names == null
        ? null
        : Arrays.stream(names)
            .map(name -> new MemoryFile(this, name))
            .filter(file -> filter == null || filter.accept(file))
            .toArray(File[]::new);
  }

  private boolean succeeds(Access<Path> change) {
    return attempt(path -> change.on(path) != null, false);
  }

  private <T> T attempt(Access<T> access, T otherwise) {
    try {
      // To a Path, the empty name means the working folder. To a File, it means nothing.
      return super.getPath().isEmpty() ? otherwise : access.on(toPath());
    } catch (IOException | InvalidPathException failed) {
      return otherwise;
    }
  }
}
