package org.lectern.grader.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * Reads a zip file into memory, within limits. No path that it gives can leave a folder. An {@link
 * IOException} has a message for the user, which does not repeat the zip's name.
 *
 * @param megabytes for the zip itself, and for all that is unpacked from it
 * @param entries files and folders, whether or not they are wanted
 * @param depth folders around a file
 */
public record ZipArchive(int megabytes, int entries, int depth) {
  /** The limits for what one learner hands in. */
  public static final ZipArchive OF_A_LEARNER = new ZipArchive(16, 5_000, 20);

  /** The limits for an LMS's download of what a whole class handed in. */
  public static final ZipArchive OF_A_CLASS = new ZipArchive(500, 100_000, 25);

  private static final Set<String> MADE_BY_TOOLS = Set.of("node_modules", "target", "__MACOSX");

  public static boolean isZip(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".zip");
  }

  /** Whether a file or folder of this name is hidden, or was made by a tool. */
  public static boolean isClutter(String name) {
    return name.startsWith(".") || MADE_BY_TOOLS.contains(name);
  }

  /** As for a file, for a zip that was uploaded. */
  public Map<String, byte[]> read(byte[] zip, Predicate<String> wanted) throws IOException {
    // Only ZipFile reads a zip's index, and so can pass over an entry without unpacking it.
    Path file = Files.createTempFile("lectern", ".zip");
    try {
      return read(Files.write(file, zip), wanted);
    } finally {
      Files.delete(file);
    }
  }

  /**
   * Each file's bytes by its path, without {@link #isClutter clutter}. A file whose path is not
   * {@code wanted} is listed with no bytes.
   */
  public Map<String, byte[]> read(Path file, Predicate<String> wanted) throws IOException {
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw new IOException("there is no such file, or it cannot be read");
    } else if (Files.size(file) > (long) megabytes << 20) {
      throw new IOException("the zip is larger than the limit of " + megabytes + " MB");
    }
    if (!file.getFileSystem().equals(FileSystems.getDefault())) {
      return read(Files.readAllBytes(file), wanted);
    }
    try (ZipFile zip = open(file)) {
      return unpack(zip, wanted);
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw new IOException("this is not a zip, or it is damaged or has a password", e);
    }
  }

  /** The format's own encoding for names is IBM437, but macOS writes UTF-8 and does not say so. */
  private static ZipFile open(Path file) throws IOException {
    try {
      return new ZipFile(file.toFile(), UTF_8);
    } catch (ZipException notUtf8) {
      return new ZipFile(file.toFile(), Charset.forName("IBM437"));
    }
  }

  private Map<String, byte[]> unpack(ZipFile zip, Predicate<String> wanted) throws IOException {
    if (zip.size() > entries) {
      throw new IOException("the zip has more files and folders than the limit of " + entries);
    }
    Map<String, byte[]> files = new TreeMap<>();
    int room = megabytes << 20;
    for (ZipEntry entry : Collections.list(zip.entries())) {
      List<String> names = names(entry);
      if (names.isEmpty() || names.stream().anyMatch(ZipArchive::isClutter)) {
        continue;
      } else if (names.size() > depth + 1) {
        throw new IOException("the zip has folders deeper than the limit of " + depth);
      }
      String path = String.join("/", names);
      byte[] bytes = wanted.test(path) ? bytes(zip, entry, room) : new byte[0];
      room -= bytes.length;
      if (files.put(path, bytes) != null) {
        throw new IOException("the zip holds " + path + " twice");
      }
    }
    return files;
  }

  /** The parts of a file's path, or none for a folder. Some Windows tools write backslashes. */
  private static List<String> names(ZipEntry entry) throws IOException {
    String path = entry.getName().replace('\\', '/');
    List<String> names =
        Stream.of(path.split("/")).filter(name -> !name.isEmpty() && !name.equals(".")).toList();
    if (names.contains("..") || path.matches("(?s)[A-Za-z]:/.*|.*\\x00.*")) {
      throw new IOException("a path in the zip leaves its folder: " + VisibleText.of(path));
    }
    return path.endsWith("/") ? List.of() : names;
  }

  /** The size that an entry claims is not trusted. */
  private byte[] bytes(ZipFile zip, ZipEntry entry, int room) throws IOException {
    try (InputStream in = zip.getInputStream(entry)) {
      byte[] bytes = in.readNBytes(room + 1);
      if (bytes.length > room) {
        throw new IOException("the zip unpacks to more than the limit of " + megabytes + " MB");
      }
      CRC32 sum = new CRC32();
      sum.update(bytes);
      if (sum.getValue() != entry.getCrc()) {
        throw new ZipException("wrong checksum");
      }
      return bytes;
    }
  }
}
