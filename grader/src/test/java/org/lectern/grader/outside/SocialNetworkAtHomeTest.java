package org.lectern.grader.outside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.grader.cli.RootCommand;
import org.lectern.grader.runtime.database.mysql.RealServer;

/** Exports the social network, builds it with Maven, and uses it on Debian's Tomcat 10.1. */
@Tag("slow")
class SocialNetworkAtHomeTest {
  private static final Path HOME =
      Path.of(System.getenv().getOrDefault("CATALINA_HOME", "/usr/share/tomcat10"));
  private static final String SERVER =
      """
      <Server port="-1">
        <Service name="Catalina">
          <Connector address="127.0.0.1" port="0"/>
          <Engine name="Catalina" defaultHost="localhost">
            <Host name="localhost" appBase="webapps"/>
          </Engine>
        </Service>
      </Server>
      """;

  @TempDir Path base;

  @Test
  void aVisitorSignsUpAndSendsAMessageOnMySqlAndOnDerby() throws Exception {
    assumeTrue(
        Files.isDirectory(HOME) || System.getenv("CI") != null,
        "Install tomcat10, or set CATALINA_HOME.");
    String url = RealServer.newMySqlDatabase("at_home");
    Path project = base.resolve("project");
    assertThat(
            RootCommand.execute(
                RootCommand.commandLine(),
                "export",
                "social-network/erase-message",
                "--course",
                "..",
                "--solution",
                "--into",
                project.toString()))
        .isZero();
    assertThat(Files.readString(project.resolve("README.md")))
        .contains("MySQL's own", "`Picture.java`: REPLACE INTO");
    Process maven =
        logged(
            new ProcessBuilder("mvn", "--batch-mode", "--quiet", "package")
                .directory(project.toFile()));
    int status = maven.waitFor();
    assertThat(status).as(log()).isZero();

    Path webapps = Files.createDirectory(base.resolve("webapps"));
    Files.copy(project.resolve("target/erase-message.war"), webapps.resolve("derby.war"));
    Files.copy(project.resolve("target/erase-message.war"), webapps.resolve("my#street.war"));
    try (FileSystem war = FileSystems.newFileSystem(webapps.resolve("my#street.war"))) {
      Files.writeString(war.getPath("WEB-INF/classes/database.properties"), "url=" + url);
    }
    Process tomcat = startTomcat();
    try {
      int port = port(tomcat);
      Tourist kit = Tourist.at(port);
      Document page = joinAndLogIn(kit, "/my/street/");
      page = click(kit, click(kit, click(kit, page, "Members"), "mina"), "Messages for mina");
      page =
          kit.submit(
              page.select("form:has([name=body])").forms().get(0), field -> "Hello from <home> é");

      assertThat(page.text()).contains("Hello from <home> é");
      assertThat(page.select("[href], [action], [src]"))
          .isNotEmpty()
          .allMatch(
              link ->
                  (link.attr("href") + link.attr("action") + link.attr("src"))
                      .startsWith("/my/street/"));
      assertThat(kit.get("/my/street/name-check.js").text())
          .contains("fetch(\"/my/street/name-free");
      try (Connection db = DriverManager.getConnection(url)) {
        ResultSet sent =
            db.createStatement()
                .executeQuery(
                    "SELECT body FROM messages JOIN members m ON m.id = author_id WHERE name = 'kit'");
        assertThat(sent.next()).isTrue();
        assertThat(sent.getString(1)).isEqualTo("Hello from <home> é");
      }

      Tourist onDerby = Tourist.at(port);
      page =
          click(
              onDerby,
              click(onDerby, click(onDerby, joinAndLogIn(onDerby, "/derby/"), "Members"), "mina"),
              "Messages for mina");
      assertThat(
              onDerby
                  .submit(page.select("form:has([name=body])").forms().get(0), field -> "No server")
                  .text())
          .contains("No server");
    } finally {
      tomcat.destroyForcibly().waitFor();
    }
  }

  private Document joinAndLogIn(Tourist visitor, String root) {
    Function<Element, String> account =
        field -> field.attr("name").equals("name") ? "kit" : "long enough";
    Document page =
        visitor.submit(click(visitor, visitor.get(root), "Sign up").forms().get(0), account);
    assertThat(page.text()).contains("You have joined");
    page = visitor.submit(click(visitor, page, "Log in").forms().get(0), account);
    assertThat(page.select("h1").text()).isEqualTo("Hello, kit");
    return page;
  }

  private Document click(Tourist visitor, Document page, String text) {
    List<Element> links =
        page.select("a").stream().filter(link -> link.text().equals(text)).toList();
    assertThat(links).as("%s in %s", text, page.text()).isNotEmpty();
    return visitor.get(links.get(0).attr("href"));
  }

  private Process startTomcat() throws IOException {
    Path conf = Files.createDirectory(base.resolve("conf"));
    Files.createDirectory(base.resolve("temp"));
    Path defaults = HOME.resolve(Files.isDirectory(HOME.resolve("etc")) ? "etc" : "conf");
    for (String file : List.of("web.xml", "catalina.properties")) {
      Files.copy(defaults.resolve(file), conf.resolve(file));
    }
    Files.writeString(conf.resolve("server.xml"), SERVER);
    ProcessBuilder catalina = new ProcessBuilder(HOME.resolve("bin/catalina.sh").toString(), "run");
    catalina.environment().put("CATALINA_BASE", base.toString());
    catalina.environment().put("CATALINA_OPTS", "-XX:TieredStopAtLevel=1 -Duser.language=en");
    return logged(catalina);
  }

  private int port(Process tomcat) throws Exception {
    Pattern started = Pattern.compile("(?s)-auto-1-(\\d+)\".*Server startup in");
    while (true) {
      Matcher port = started.matcher(log());
      if (port.find()) {
        return Integer.parseInt(port.group(1));
      }
      assertThat(tomcat.isAlive()).as(log()).isTrue();
      Thread.sleep(200);
    }
  }

  private Process logged(ProcessBuilder command) throws IOException {
    command.environment().put("JAVA_HOME", System.getProperty("java.home"));
    command.environment().remove("DATABASE_URL");
    return command.redirectErrorStream(true).redirectOutput(base.resolve("log").toFile()).start();
  }

  private String log() throws IOException {
    return Files.readString(base.resolve("log"));
  }
}
