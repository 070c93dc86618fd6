package org.lectern.grader.runtime.database.mysql;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lectern.grader.runtime.database.mysql.variant.ServerVariant;

/**
 * The cases in the resource folder {@code cases}, which hold for both dialects. A line "# name"
 * starts one, on a fresh copy of {@code sample.sql}. A line "> SQL" is run, with the lines ">> SQL"
 * that follow it, and the lines below are what it must print. Where MySQL prints something else,
 * that comes after a line "< MySQL".
 *
 * <p>A name may end in "(MariaDB only)" or "(MySQL only)". With "(no server)" in it, Lectern's own
 * rules decide, and no real server is asked. The variable CASES picks files by a pattern.
 */
final class CaseFile {
  private static final String MYSQL_PRINTS = "< MySQL";

  record Step(String sql, List<String> printed) {}

  record Case(ServerVariant variant, String name, List<Step> steps) {
    boolean holdsOnServer() {
      return !name.contains("(no server)");
    }

    @Override
    public String toString() {
      return variant.title() + ", " + name;
    }
  }

  private CaseFile() {}

  static String sample() throws IOException {
    return Files.readString(resource("sample.sql"));
  }

  static List<Case> all() throws IOException {
    List<Case> cases = new ArrayList<>();
    for (ServerVariant variant : ServerVariant.values()) {
      cases.addAll(of(variant));
    }
    return cases;
  }

  static List<Case> of(ServerVariant variant) throws IOException {
    String wanted = "(" + System.getenv().getOrDefault("CASES", ".*") + ")\\.txt";
    List<Case> cases = new ArrayList<>();
    try (Stream<Path> files = Files.list(resource("cases"))) {
      for (Path file : files.sorted().toList()) {
        for (String text : Files.readString(file).split("(?m)^# ")) {
          if (!text.isBlank() && file.getFileName().toString().matches(wanted)) {
            cases.add(read(variant, file.getFileName() + ": " + text.strip()));
          }
        }
      }
    }
    cases.removeIf(each -> each.name.matches(".*\\((?!" + variant.title() + ")\\w+ only\\)"));

    return cases;
  }

  private static Case read(ServerVariant variant, String text) {
    String[] parts = text.split("\n> ", -1);
    List<Step> steps = new ArrayList<>();
    for (int i = 1; i < parts.length; i++) {
      String[] lines = parts[i].split("\n(?!>>)", -1);
      List<String> printed = List.of(lines).subList(1, lines.length);
      int other = printed.indexOf(MYSQL_PRINTS);
      if (other >= 0) {
        printed =
            variant == ServerVariant.MYSQL
                ? printed.subList(other + 1, printed.size())
                : printed.subList(0, other);
      }
      steps.add(new Step(lines[0].replaceAll("\n>> ?", "\n"), printed));
    }
    return new Case(variant, parts[0], steps);
  }

  private static Path resource(String name) {
    return Path.of(URI.create(CaseFile.class.getResource(name).toString()));
  }
}
