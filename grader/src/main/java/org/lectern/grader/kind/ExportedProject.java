package org.lectern.grader.kind;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Status;

/**
 * An exercise as a project that needs no Lectern.
 *
 * @param name a plain name for its folder
 * @param encodedFiles each file's bytes in Base64, by its path
 * @param failure why there is no project
 */
public record ExportedProject(
    String name, Map<String, String> encodedFiles, @Nullable Failure failure) {
  private static final Pattern PLAIN_PATH =
      Pattern.compile("(?!(.*/)?\\.\\.?(/|$))[^/\\\\:\\p{Cntrl}]+(/[^/\\\\:\\p{Cntrl}]+)*");

  public static ExportedProject failed(Failure failure) {
    return new ExportedProject("", Map.of(), failure);
  }

  /** The name of the folder, the WAR and the zip file, from an exercise's id. */
  public static String nameFor(String id) {
    String name =
        id.replaceFirst(".*/", "").replaceAll("[^A-Za-z0-9]+", "-").replaceAll("^-|-$", "");
    return name.isEmpty() ? "exercise" : name.toLowerCase(Locale.ROOT);
  }

  /** This project, or a failure if a path would lead out of its folder. A worker is not trusted. */
  public ExportedProject checked() {
    return Stream.concat(Stream.of(name), encodedFiles.keySet().stream())
        .filter(path -> failure == null && !PLAIN_PATH.matcher(path).matches())
        .findFirst()
        .map(
            path ->
                failed(
                    new Failure(
                        Status.INVALID, "A project cannot have a file called " + path + ".", null)))
        .orElse(this);
  }

  public Map<String, byte[]> files() {
    Map<String, byte[]> files = new TreeMap<>();
    encodedFiles.forEach((path, text) -> files.put(path, Base64.getDecoder().decode(text)));
    return files;
  }

  public void writeTo(Path folder) throws IOException {
    for (Map.Entry<String, byte[]> file : files().entrySet()) {
      Path path = folder.resolve(file.getKey());
      Files.createDirectories(path.getParent());
      Files.write(path, file.getValue());
    }
  }

  /** Writes a zip file that holds one folder, and closes the stream. */
  public void zipTo(OutputStream out) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      for (Map.Entry<String, byte[]> file : files().entrySet()) {
        zip.putNextEntry(new ZipEntry(name + "/" + file.getKey()));
        zip.write(file.getValue());
      }
    }
  }
}
