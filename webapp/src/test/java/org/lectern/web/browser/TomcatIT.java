package org.lectern.web.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.web.Guest;
import org.lectern.web.Launched;
import org.lectern.web.OwnCourse;

/** The WAR on Debian's Tomcat 10.1, in a base folder of the test's own. */
class TomcatIT {
  private static final Path HOME =
      Path.of(System.getenv().getOrDefault("CATALINA_HOME", "/usr/share/tomcat10"));

  @TempDir Path base;

  private Launched deploy(Path data) throws IOException {
    for (String folder : List.of("conf", "webapps", "temp")) {
      Files.createDirectory(base.resolve(folder));
    }
    Path defaults = HOME.resolve(Files.isDirectory(HOME.resolve("etc")) ? "etc" : "conf");
    for (String file : List.of("web.xml", "catalina.properties")) {
      Files.copy(defaults.resolve(file), base.resolve("conf").resolve(file));
    }
    Files.writeString(
        base.resolve("conf/server.xml"),
        """
        <Server port="-1">
          <Service name="Catalina">
            <Connector address="127.0.0.1" port="0"/>
            <Engine name="Catalina" defaultHost="localhost">
              <Host name="localhost" appBase="webapps"/>
            </Engine>
          </Service>
        </Server>
        """);
    Files.copy(Launched.WAR, base.resolve("webapps/school#web.war"));
    ProcessBuilder catalina =
        Launched.withoutSettings(
            new ProcessBuilder(HOME.resolve("bin/catalina.sh").toString(), "run"));
    catalina
        .environment()
        .putAll(
            Map.of(
                "CATALINA_HOME",
                HOME.toString(),
                "CATALINA_BASE",
                base.toString(),
                "JAVA_HOME",
                System.getProperty("java.home"),
                "CATALINA_OPTS",
                "-XX:TieredStopAtLevel=1 -Duser.language=en",
                "LECTERN_DATA",
                data.toString()));
    return new Launched(catalina, base);
  }

  private static URI address(Launched tomcat) throws Exception {
    tomcat.await("(Server startup) in");
    return URI.create("http://127.0.0.1:" + tomcat.await("-auto-1-(\\d+)\"") + "/school/web/");
  }

  @Test
  void itGradesUnderAContextPath() throws Exception {
    Launched tomcat = deploy(base.resolve("data"));
    try (tomcat) {
      Guest guest = new Guest(address(tomcat));
      OwnCourse.solveOneOfEachKind(guest);

      assertThat(guest.get("").html().select("[href^=/], [src^=/]"))
          .isNotEmpty()
          .allSatisfy(
              link -> assertThat(link.attr("href") + link.attr("src")).startsWith("/school/web/"));
      assertThat(guest.get("WEB-INF/course/lessons/course.yml").status()).isEqualTo(404);

      String setUp = tomcat.await("first instructor, open http://HOST/school/web/(\\S+)");
      assertThat(guest.get(setUp).texts("h1")).containsExactly("Set up this site");
      guest.post(
          setUp, "name", "Ines", "email", "ines@example.edu", "password", "three quiet herons");
      assertThat(guest.get("account").texts(".account summary, h1 + p .pill"))
          .containsExactly("Ines", "owner");
    }
    assertThat(base.resolve("data/store")).isDirectory();
    // Derby leaves a ThreadLocal on each thread that has used it, and Tomcat says so as it stops.
    assertThat(tomcat.output().lines())
        .noneMatch(
            line -> line.contains("SEVERE") && !line.contains("derby.iapi.services.context"));
  }

  @Test
  void aDataFolderThatCannotBeUsedIsOneLineInTheLogAndAnApologyToVisitors() throws Exception {
    try (Launched tomcat = deploy(Files.writeString(base.resolve("a-file"), ""))) {
      Guest.Reply page = new Guest(address(tomcat)).get("");

      assertThat(page.status()).isEqualTo(503);
      assertThat(page.texts("h1")).containsExactly("Lectern is not running");
      assertThat(tomcat.output())
          .contains("Lectern cannot start. Cannot write to the data folder")
          .doesNotContain("\tat ");
    }
  }
}
