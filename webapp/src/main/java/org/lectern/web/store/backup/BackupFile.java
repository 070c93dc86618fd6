package org.lectern.web.store.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonParseException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.lectern.grader.text.UserFacingException;

/** A backup, open for reading. Whatever is wrong with it is a {@link UserFacingException}. */
final class BackupFile implements AutoCloseable {
  private final Path file;
  private final ZipFile zip;

  BackupFile(Path file) {
    this.file = file;
    if (!Files.isRegularFile(file)) {
      throw new UserFacingException("There is no file " + file + ".");
    }
    try {
      zip = new ZipFile(file.toFile());
    } catch (ZipException e) {
      throw new UserFacingException(
          file + " is not a backup of Lectern, or its end is cut off.", e);
    } catch (IOException e) {
      throw new UserFacingException("Cannot read " + e.getMessage() + ".", e);
    }
  }

  /** Reads the whole file first, since {@link ZipFile} compares no checksum. */
  BackupManifest checkedManifest() {
    if (zip.getEntry(BackupManifest.ENTRY) == null) {
      throw new UserFacingException(
          file + " is not a backup of Lectern: it has no " + BackupManifest.ENTRY + ".");
    }
    Collections.list(zip.entries()).forEach(this::check);
    try (BufferedReader text = open(BackupManifest.ENTRY)) {
      BackupManifest manifest = BackupManifest.JSON.fromJson(text, BackupManifest.class);
      if (manifest == null || manifest.migration() == null || manifest.tables() == null) {
        throw damaged(BackupManifest.ENTRY);
      }
      return manifest;
    } catch (IOException | JsonParseException e) {
      throw damaged(BackupManifest.ENTRY);
    }
  }

  void forEachRow(BackupManifest.Part part, Consumer<String[]> action) {
    String entry = BackupManifest.Part.entry(part.name());
    long count = 0;
    try (BufferedReader lines = open(entry)) {
      for (String line; (line = lines.readLine()) != null; count++) {
        String[] cells = BackupManifest.JSON.fromJson(line, String[].class);
        if (cells == null || cells.length != part.columns().size()) {
          throw damaged(entry);
        }
        action.accept(cells);
      }
    } catch (IOException | JsonParseException | NumberFormatException e) {
      throw damaged(entry);
    }
    if (count != part.rows()) {
      throw damaged(entry);
    }
  }

  UserFacingException damaged(String entry) {
    return new UserFacingException(file + " is damaged, in " + entry + ". Nothing was restored.");
  }

  private void check(ZipEntry entry) {
    try (CheckedInputStream bytes =
        new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
      bytes.transferTo(OutputStream.nullOutputStream());
      if (bytes.getChecksum().getValue() != entry.getCrc()) {
        throw damaged(entry.getName());
      }
    } catch (IOException e) {
      throw damaged(entry.getName());
    }
  }

  private BufferedReader open(String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw damaged(name);
    }
    return new BufferedReader(new InputStreamReader(zip.getInputStream(entry), UTF_8));
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
