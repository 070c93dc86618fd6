package org.lectern.grader.author.create;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What can be read from the text of a {@code pom.xml} or a Gradle build, without running it. */
record BuildFile(String text) {
  private static final List<String> NAMES = List.of("pom.xml", "build.gradle", "build.gradle.kts");

  private static final List<Pattern> DEPENDENCIES =
      Stream.of(
              "<dependency>\\s*<groupId>([^<]+)</groupId>\\s*<artifactId>([^<]+)<",
              "(?:[iI]mplementation|[aA]pi|[cC]ompile|Only|Processor)[\\s(]+[\"']([\\w.-]+):([\\w.-]+)",
              "group\\s*[:=]\\s*[\"']([\\w.-]+)[\"']\\s*,\\s*name\\s*[:=]\\s*[\"']([\\w.-]+)")
          .map(Pattern::compile)
          .toList();
  private static final Pattern PRESENT =
      Pattern.compile(
          "org\\.(junit(\\.jupiter|\\.platform)?|hamcrest|opentest4j):.*|org\\.assertj:assertj-(core|bom)");
  private static final Pattern LEVEL =
      Pattern.compile(
          "(?:<(?:maven\\.compiler\\.)?(?:release|source)>|JavaLanguageVersion\\.of\\(|sourceCompatibility\\s*=\\s*(?:JavaVersion\\.VERSION_|[\"'])?)(\\d\\d)\\b");

  static BuildFile of(ProjectFolder project, String module) throws IOException {
    StringBuilder text = new StringBuilder();
    for (String name : NAMES) {
      text.append(project.text(name)).append(module.isEmpty() ? "" : project.text(module + name));
    }
    return new BuildFile(text.toString().replaceAll("(?s)<!--.*?-->|(?m-s)^\\s*//.*", ""));
  }

  /** The libraries that it names and Lectern does not have, as {@code group:artifact}. */
  List<String> absentLibraries() {
    return DEPENDENCIES.stream()
        .flatMap(pattern -> pattern.matcher(text).results())
        .map(found -> found.group(1).strip() + ":" + found.group(2).strip())
        .filter(PRESENT.asMatchPredicate().negate())
        .distinct()
        .toList();
  }

  /** The version of Java that it asks for, or 0. */
  int javaLevel() {
    return LEVEL
        .matcher(text)
        .results()
        .mapToInt(found -> Integer.parseInt(found.group(1)))
        .max()
        .orElse(0);
  }

  /**
   * The folder that a pom gives in an element such as {@code sourceDirectory}, or else the usual
   * one.
   */
  String folder(String element, String usual) {
    Matcher found =
        Pattern.compile(
                "<" + element + ">\\s*(?:\\$\\{(?:project\\.)?basedir}/|\\./)?([^<$]+?)/?\\s*<")
            .matcher(text);
    return found.find() ? found.group(1) + "/" : usual;
  }
}
