package org.lectern.grader.runtime.jvm.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.lectern.grader.runtime.jvm.guard.MemoryFolder;

/**
 * Opens files in memory, and fails as {@code java.io} does. A file is a File or its name, and a
 * charset is a Charset or its name.
 */
public final class MemoryStreams {
  private interface Opener<T> {
    T open(Path path) throws IOException;
  }

  private MemoryStreams() {}

  public static Readable asReadable(Object file) throws FileNotFoundException {
    return asReadable(file, UTF_8);
  }

  public static Readable asReadable(Object file, Object charset) throws FileNotFoundException {
    return new InputStreamReader(input(file), charset(charset));
  }

  public static Writer asWriter(Object file) throws FileNotFoundException {
    return asWriter(file, UTF_8);
  }

  public static Writer asWriter(Object file, Object charset) throws FileNotFoundException {
    return new BufferedWriter(new OutputStreamWriter(asOutputStream(file), charset(charset)));
  }

  public static Appendable asAppendable(Object file) throws FileNotFoundException {
    return asWriter(file);
  }

  public static Appendable asAppendable(Object file, Object charset) throws FileNotFoundException {
    return asWriter(file, charset);
  }

  public static OutputStream asOutputStream(Object file) throws FileNotFoundException {
    return output(file, false);
  }

  static InputStream input(Object file) throws FileNotFoundException {
    return open(file, Files::newInputStream);
  }

  static OutputStream output(Object file, boolean append) throws FileNotFoundException {
    OpenOption mode = append ? StandardOpenOption.APPEND : StandardOpenOption.TRUNCATE_EXISTING;
    return open(file, path -> Files.newOutputStream(path, StandardOpenOption.CREATE, mode));
  }

  static FileChannel channel(Object file, OpenOption... options) throws FileNotFoundException {
    return open(file, path -> MemoryFolder.open(path, options));
  }

  private static <T> T open(Object file, Opener<T> opener) throws FileNotFoundException {
    String name = file instanceof File named ? named.getPath() : file.toString();
    try {
      return opener.open(MemoryFile.path(name));
    } catch (IOException | InvalidPathException failed) {
      boolean folder = new MemoryFile(name).isDirectory();
      throw new FileNotFoundException(
          name + (folder ? " (Is a directory)" : " (No such file or directory)"));
    }
  }

  private static Charset charset(Object charset) {
    return charset instanceof Charset given ? given : Charset.forName(charset.toString());
  }
}
