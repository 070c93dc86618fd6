package org.lectern.web.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.http.HttpServlet;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.apache.catalina.Context;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.startup.Tomcat;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseFiles;
import org.lectern.grader.course.WrittenOptions;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.registry.Kinds;
import org.lectern.grader.runtime.http.SiteVisit;

/** Holds the grader's servlet container to a real Tomcat, by running one servlet on both. */
class SameAsTomcatIT {
  private static final String TARGET = "/site/a%20b+c/d?x=1&x=%C3%A9+2&empty=&bare&case=";
  private static final List<SiteVisit.Header> HEADERS =
      List.of(
          new SiteVisit.Header("Content-Type", "application/x-www-form-urlencoded"),
          new SiteVisit.Header("Cookie", "a=1; b=x=y"));
  private static final byte[] BODY = "x=3&y=%26".getBytes(UTF_8);

  /** Statements on the request q and the response r. */
  private static final List<String> CASES =
      """
      out.print(Arrays.toString(q.getParameterValues("x")) + q.getParameter("y") + q.getParameter("X"));
      out.print("[" + q.getParameter("empty") + "|" + q.getParameter("bare") + "]" + q.getParameterMap().keySet());
      out.print(q.getRequestURI() + " " + q.getServletPath() + " " + q.getPathInfo() + " " + q.getQueryString());
      for (Cookie c : q.getCookies()) out.print(c.getName() + ":" + c.getValue() + " ");
      q.getParameter("x"); out.print(q.getReader().readLine());
      out.print(q.getReader().readLine() + q.getParameter("y"));
      out.print(q.getHeader("content-TYPE") + q.getContentLength() + q.getIntHeader("none") + q.getCharacterEncoding());
      out.print("é😀"); r.setContentType("text/plain;charset=ISO-8859-1"); r.setStatus(201);
      out.print("before"); r.sendRedirect("next?a=b"); out.print("after");
      r.sendRedirect("/a"); r.sendRedirect("/b");
      out.print("a"); out.flush(); r.setStatus(404); r.setHeader("X-Test", "late");
      out.print("a".repeat(20000)); r.sendRedirect("/b");
      out.print("a".repeat(4000)); r.sendRedirect("/b");
      r.addHeader("X-Test", "1"); r.addHeader("x-test", "2"); out.print(r.getHeaders("X-TEST"));
      r.setHeader("X-Test", "a\\r\\nb"); r.setDateHeader("Expires", 86400000L);
      r.getOutputStream();
      r.addCookie(new Cookie("a", "two words"));
      Cookie c = new Cookie("a", "1"); c.setPath("/p"); c.setHttpOnly(true); c.setAttribute("SameSite", "Lax"); r.addCookie(c);
      out.print(q.getSession(false) + " " + q.getSession().isNew() + q.getSession().getMaxInactiveInterval());
      HttpSession s = q.getSession(); s.invalidate(); out.print(q.getSession(false)); s.getAttribute("a");
      q.changeSessionId();
      out.flush(); q.getSession();
      q.getPart("a");
      out.print("lost"); q.getRequestDispatcher("other?x=0&echo").forward(q, r); out.print("lost too");
      out.print("a"); q.getRequestDispatcher("/site/z?x=0&echo").include(q, r); out.print(q.getParameter("x"));
      super.doPost(q, r);"""
          .lines()
          .toList();

  private static final String SOURCE =
      """
      import jakarta.servlet.*; import jakarta.servlet.http.*; import java.io.*; import java.util.*;
      public class Site extends HttpServlet {
        protected void doPost(HttpServletRequest q, HttpServletResponse r) throws IOException, ServletException {
          r.setContentType("text/html");
          PrintWriter out = r.getWriter();
          try {
            switch (q.getParameter("echo") != null ? -1 : Integer.parseInt(q.getQueryString().replaceAll(".*=", ""))) {
              %s
              default -> out.print(q.getPathInfo() + Arrays.toString(q.getParameterValues("x")));
            }
          } catch (IllegalStateException | IllegalArgumentException e) {
            out.print(e.getClass());
          }
        }
      }"""
          .formatted(
              IntStream.range(0, CASES.size())
                  .mapToObj(i -> "case " + i + " -> {" + CASES.get(i) + "}")
                  .collect(Collectors.joining("\n")));

  private static final Tomcat TOMCAT = new Tomcat();
  private static final HttpClient BROWSER =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final Judge JUDGE =
      Kinds.named("servlet")
          .start()
          .prepare(
              new Exercise(
                  "site",
                  Kinds.named("servlet"),
                  new WrittenOptions(Map.of("servlet", List.of("/site/*")))
                      .readBy(Kinds.named("servlet")),
                  "",
                  ExerciseFiles.NONE,
                  List.of(),
                  17));

  @BeforeAll
  static void deploy(@TempDir Path folder) throws Exception {
    Path source = Files.writeString(folder.resolve("Site.java"), SOURCE);
    Path api =
        Path.of(HttpServlet.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-encoding",
                    "UTF-8",
                    "-cp",
                    api.toString(),
                    source.toString()))
        .isZero();
    TOMCAT.setBaseDir(folder.toString());
    TOMCAT.setPort(0);
    TOMCAT.getConnector().setProperty("address", "127.0.0.1");
    Context context = TOMCAT.addContext("", null);
    // As in the web.xml of an installed Tomcat.
    context.setRequestCharacterEncoding("UTF-8");
    context.setResponseCharacterEncoding("UTF-8");
    try (URLClassLoader loader =
        new URLClassLoader(
            new URL[] {folder.toUri().toURL()}, HttpServlet.class.getClassLoader())) {
      Tomcat.addServlet(
              context,
              "site",
              (HttpServlet) loader.loadClass("Site").getConstructor().newInstance())
          .addMapping("/site/*");
    }
    TOMCAT.start();
  }

  @AfterAll
  static void stop() throws LifecycleException {
    TOMCAT.stop();
    TOMCAT.destroy();
  }

  @ParameterizedTest
  @FieldSource("CASES")
  void aServletAnswersAsOnTomcat(String statements) throws IOException, InterruptedException {
    String target = TARGET + CASES.indexOf(statements);
    HttpRequest.Builder request =
        HttpRequest.newBuilder(
                URI.create("http://127.0.0.1:" + TOMCAT.getConnector().getLocalPort() + target))
            .POST(HttpRequest.BodyPublishers.ofByteArray(BODY));
    HEADERS.forEach(header -> request.header(header.name(), header.value()));
    HttpResponse<byte[]> real =
        BROWSER.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());

    List<SiteVisit.Header> headers = new ArrayList<>(HEADERS);
    headers.add(new SiteVisit.Header("Content-Length", "" + BODY.length));
    SiteVisit.Result ours =
        JUDGE.visit(SOURCE, new SiteVisit("", "POST", target, SiteVisit.Message.of(headers, BODY)));

    assertThat(ours.failure()).isNull();
    SiteVisit.Message message = ours.response().message();
    assertThat(summary(ours.response().status(), message::values, message.body()))
        .isEqualTo(summary(real.statusCode(), real.headers()::allValues, real.body()));
  }

  /** Session ids and the wording of error pages are each container's own. */
  private static String summary(int status, Function<String, List<String>> headers, byte[] body) {
    if (status >= 400) {
      return "" + status;
    }
    return (status
            + " "
            + Stream.of("Content-Type", "Location", "Set-Cookie", "Expires", "X-Test")
                .map(headers)
                .toList()
            + new String(body, UTF_8))
        .replaceAll("JSESSIONID=\\w+", "JSESSIONID");
  }
}
