package org.lectern.web;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Where {@code java -jar lectern.war} starts. Workers need their jars as files, so it unpacks the
 * WAR, once for each build, and runs {@link Main} from there. It can use nothing but the JDK.
 */
public final class Bootstrap {
  private Bootstrap() {}

  public static void main(String[] args) throws ReflectiveOperationException, URISyntaxException {
    Path war = Path.of(Bootstrap.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    ClassLoader loader;
    try {
      Path webInf = unpack(war, cacheFolder()).resolve("WEB-INF");
      System.getProperties().putIfAbsent("lectern.course", webInf.resolve("course").toString());
      loader = new URLClassLoader(jars(webInf), ClassLoader.getSystemClassLoader());
    } catch (IOException | InvalidPathException e) {
      System.err.println(
          "Cannot unpack "
              + war
              + ". Set XDG_CACHE_HOME to a folder that you can write to. The cause: "
              + e);
      System.exit(2);
      return;
    }
    Thread.currentThread().setContextClassLoader(loader);
    loader
        .loadClass("org.lectern.web.Main")
        .getMethod("main", String[].class)
        .invoke(null, (Object) args);
  }

  /** Not the temporary folder: other users can write there, and it is swept while a server runs. */
  private static Path cacheFolder() {
    String named = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
    Path cache =
        named.isBlank() ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(named);
    return cache.resolve("lectern").toAbsolutePath().normalize();
  }

  /** The folder appears whole or not at all, so several commands can start at once. */
  static Path unpack(Path war, Path cache) throws IOException {
    try (ZipFile zip = new ZipFile(war.toFile())) {
      List<? extends ZipEntry> entries = Collections.list(zip.entries());
      Path home = cache.resolve(fingerprint(entries));
      if (Files.isDirectory(home)) {
        return home;
      }
      Path draft = Files.createTempDirectory(Files.createDirectories(cache), "unpacking");
      try {
        for (ZipEntry entry : entries) {
          extract(zip, entry, draft);
        }
        Files.move(draft, home, StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException e) {
        delete(draft);
        if (!Files.isDirectory(home)) {
          throw e;
        }
      }
      return home;
    }
  }

  private static String fingerprint(List<? extends ZipEntry> entries) {
    long hash = 0;
    for (ZipEntry entry : entries) {
      hash = (hash * 1_000_003 + entry.getName().hashCode()) * 1_000_003 + entry.getCrc();
    }
    return Long.toHexString(hash);
  }

  private static void extract(ZipFile zip, ZipEntry entry, Path folder) throws IOException {
    Path file = folder.resolve(entry.getName()).normalize();
    if (!file.startsWith(folder)) {
      throw new IOException(entry.getName() + " lies outside the archive");
    }
    Files.createDirectories(entry.isDirectory() ? file : file.getParent());
    if (!entry.isDirectory()) {
      try (InputStream content = zip.getInputStream(entry)) {
        Files.copy(content, file);
      }
    }
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  private static URL[] jars(Path webInf) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (String folder : List.of("lib", "lib-provided")) {
      try (Stream<Path> jars = Files.list(webInf.resolve(folder))) {
        for (Path jar : jars.sorted().toList()) {
          urls.add(jar.toUri().toURL());
        }
      }
    }
    return urls.toArray(new URL[0]);
  }
}
