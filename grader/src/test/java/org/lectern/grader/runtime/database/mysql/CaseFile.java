package org.lectern.grader.runtime.database.mysql;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The cases in the resource folder {@code cases}. A line "# name" starts one, on a fresh copy of
 * {@code sample.sql}. A line "> SQL" is run, and the lines below it are what it must print. A case
 * whose name ends in "(not MariaDB)" is one where MySQL 8 or Lectern's limits decide.
 */
final class CaseFile {
  record Step(String sql, List<String> printed) {}

  record Case(String name, List<Step> steps) {
    boolean holdsOnMariaDb() {
      return !name.endsWith("(not MariaDB)");
    }

    @Override
    public String toString() {
      return name;
    }
  }

  private CaseFile() {}

  static String sample() throws IOException {
    return Files.readString(resource("sample.sql"));
  }

  static List<Case> all() throws IOException {
    List<Case> cases = new ArrayList<>();
    try (Stream<Path> files = Files.list(resource("cases"))) {
      for (Path file : files.sorted().toList()) {
        for (String text : Files.readString(file).split("(?m)^# ")) {
          if (!text.isBlank()) {
            cases.add(read(file.getFileName() + ": " + text.strip()));
          }
        }
      }
    }
    return cases;
  }

  private static Case read(String text) {
    List<String> lines = text.lines().toList();
    List<Step> steps = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      if (line.startsWith("> ")) {
        steps.add(new Step(line.substring(2), new ArrayList<>()));
      } else {
        steps.get(steps.size() - 1).printed().add(line);
      }
    }
    return new Case(lines.get(0), steps);
  }

  private static Path resource(String name) {
    return Path.of(URI.create(CaseFile.class.getResource(name).toString()));
  }
}
