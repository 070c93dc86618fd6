package org.lectern.grader.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finds a worker's jars wherever this JVM got them: a class path, or a deployed WAR. */
final class WorkerClassPath {
  private WorkerClassPath() {}

  static List<Path> locate() throws IOException {
    Set<String> containers = new LinkedHashSet<>();
    try (InputStream list = find("org/lectern/grader/sandbox/worker-class-path.txt").openStream()) {
      for (String resource : new String(list.readAllBytes(), UTF_8).lines().toList()) {
        if (!resource.startsWith("#")) {
          String url = find(resource).toExternalForm();
          // In a multi-release jar, the resource can be under META-INF/versions.
          containers.add(
              url.startsWith("jar:")
                  ? url.substring("jar:".length(), url.lastIndexOf("!/"))
                  : url.substring(0, url.length() - resource.length()));
        }
      }
    }
    List<Path> paths = new ArrayList<>();
    for (String container : containers) {
      paths.add(asFile(URI.create(container)));
    }
    return paths;
  }

  private static URL find(String resource) throws IOException {
    URL url = WorkerClassPath.class.getResource("/" + resource);
    if (url == null) {
      throw new IOException("the jar that holds " + resource + " is missing");
    }
    return url;
  }

  /** A WAR that was not unpacked has no file for a jar, so it gets a copy. */
  private static Path asFile(URI container) throws IOException {
    if ("file".equals(container.getScheme())) {
      return Path.of(container).toRealPath();
    }
    Path copy = Files.createTempFile("lectern-worker", ".jar");
    copy.toFile().deleteOnExit();
    try (InputStream jar = container.toURL().openStream();
        OutputStream out = Files.newOutputStream(copy)) {
      jar.transferTo(out);
    }
    return copy;
  }
}
