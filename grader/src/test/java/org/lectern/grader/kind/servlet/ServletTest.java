package org.lectern.grader.kind.servlet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lectern.grader.kind.servlet.Sites.servlet;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.runtime.http.SiteVisit;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;

class ServletTest {
  private static final String GREETS =
      "response.getWriter().print(\"<h1>Hello, \" + escape(request.getParameter(\"name\")) + \"</h1>\");";
  private static final Judge GREETING =
      Sites.of(
          servlet(GREETS),
          "@Test void greets() { assertEquals(\"Hello, Zoë\", new Browser().get(\"/page\", \"name\", \"Zoë\").text(\"h1\")); }");

  private static final String NOTES =
      """
      public record Note(String text) {}
      @WebServlet("/page") public class Notes extends HttpServlet {
        protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException, ServletException {
          List<Note> notes = new ArrayList<>();
          try (Connection db = DriverManager.getConnection("jdbc:mysql://localhost/notes")) {
            ResultSet rows = db.createStatement().executeQuery("SELECT text FROM notes");
            while (rows.next()) notes.add(new Note(rows.getString(1)));
          } catch (SQLException e) { throw new ServletException(e); }
          request.setAttribute("notes", notes);
          request.getRequestDispatcher("/WEB-INF/notes.jsp").forward(request, response);
        }
        protected void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException, ServletException {
          try (Connection db = DriverManager.getConnection("jdbc:mysql://localhost/notes")) {
            var add = db.prepareStatement("INSERT INTO notes VALUES (?)"); add.setString(1, request.getParameter("text")); add.execute();
          } catch (SQLException e) { throw new ServletException(e); }
          response.sendRedirect("page");
        }
      }""";
  private static final Judge NOTEBOOK =
      Sites.of(
          NOTES,
          """
          @Test void keepsANote() {
            Browser ada = new Browser();
            ada.get("/page").submit("text", "string");
            assertEquals(List.of("string"), ada.reload().texts("li"));
            assertEquals(List.of("string"), rows("SELECT text FROM notes"));
          }
          @Test void hidesTheView() { assertEquals(404, new Browser().get("/x/..//WEB-INF/notes.jsp").status()); }""",
          "schema.sql",
          "CREATE TABLE notes (text VARCHAR(99))",
          "webapp/WEB-INF/notes.jsp",
          """
          <%@ taglib prefix="c" uri="jakarta.tags.core" %>
          <c:forEach var="note" items="${notes}"><li><c:out value="${note.text}"/></c:forEach>
          <form method="post"><input name="text"></form>""");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "void doGet(HttpServletRequest request, HttpServletResponse response) throws Exception { %s }",
        "package shop; import jakarta.servlet.http.*; @WebServlet(urlPatterns = {\"/a\", \"/page/*\"}) public class Any extends HttpServlet {"
            + " @Override public void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException { %s } }",
        "String escape(String text) { return text.replace(\"<\", \"\"); }"
            + " void doGet(HttpServletRequest request, HttpServletResponse response) throws Exception { %s }"
      })
  void acceptsAServletOfAnyShape(String shape) {
    assertThat(GREETING.grade(shape.formatted(GREETS)).feedback()).startsWith("Correct");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      response.getWriter().print("<h1>Hi");        | After GET /page with name = "Zoë", expected "Hello, Zoë" but got "Hi".
      response.sendError(403);                     | (answered with 403 Forbidden), expected
      response.getWriter().print("Hello");         | expected an element that matches h1, but the page has none. It reads "Hello".
      request.getParameter("nom").strip();         | In GET /page with name = "Zoë", your code threw NullPointerException at line 2
      response.sendError(400); response.getWriter().print("<h1>No"); | use setStatus
          super.service(request, response);            | The servlet has no method for a GET
          response.sendRedirect("/pgae");              | Nothing answers at /pgae
          response.sendRedirect("/page");              | Does a page redirect to itself?
      response.sendRedirect("https://example.com") ; | expected a redirect within the site
      """)
  void namesTheRequestThatWentWrong(String statements, String feedback) {
    Verdict verdict = GREETING.grade(servlet(statements));
    assertThat(verdict.status()).isEqualTo(Status.INCORRECT);
    assertThat(verdict.feedback()).contains(feedback);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      "<p>" + name                                       | <p><blink>
      "<input value=\\"" + name.replace("<", "") + "\\">" | <input value="" evil="">
      "<input value=" + escape(name) + ">"               | <input value=x evil=1>
      "<textarea>" + name + "</textarea>"                | <textarea></textarea><blink>
      """)
  void showsTheTextThatIsWrittenUnescaped(String expression, String shown) {
    Verdict verdict =
        GREETING.grade(
            servlet(
                GREETS
                    + "String name = request.getParameter(\"name\"); response.getWriter().print("
                    + expression
                    + ");"));
    assertThat(verdict.status()).isEqualTo(Status.INCORRECT);
    assertThat(verdict.feedback()).contains("What they send as name is written unescaped", shown);
  }

  @Test
  void whatIsNotPublicFailsAsOnTomcat() {
    Judge site = Sites.of("", "", "webapp/view.jsp", "${note.text}");
    String shows =
        Sites.servlet(
            "request.setAttribute(\"note\", new Note(\"a\")); request.getRequestDispatcher(\"/view.jsp\").forward(request, response);");
    String note = "record Note(String text) {}\n";

    assertThat(site.run("public " + note + shows, null).printed()).isEqualTo("a");
    assertThat(site.run(note + shows, null).failure().message())
        .contains("Write public record Note.");
    assertThat(
            site.run("public " + note + shows.replace("public class", "class"), null)
                .failure()
                .message())
        .contains("status 500. Write public class Site.");
    assertThat(
            site.run(
                    "public " + note + shows.replace("HttpServlet {", "HttpServlet { Site() {}"),
                    null)
                .failure()
                .message())
        .contains("Write public Site().");
  }

  @Test
  void theClockRunsForAVisitor() {
    Judge site = Sites.of("", "", "schema.sql", "CREATE TABLE t (n INT)");
    String asks =
        "try { ResultSet now = DriverManager.getConnection(\"jdbc:mysql://localhost/any\").createStatement().executeQuery(\"SELECT UNIX_TIMESTAMP(NOW())\");"
            + " now.next(); response.getWriter().print(now.getLong(1)); } catch (SQLException e) { throw new ServletException(e); }";
    long before = System.currentTimeMillis() / 1000;

    long told =
        Long.parseLong(Sites.body(site.visit(Sites.servlet(asks), Sites.get("", "/page", ""))));

    assertThat(told).isBetween(before, System.currentTimeMillis() / 1000);
  }

  @Test
  void namesThePackageThatReplacedJavax() {
    assertThat(GREETING.grade("import javax.servlet.http.*;" + servlet(GREETS)).feedback())
        .contains("it is jakarta.servlet");
  }

  @Test
  void storesInTheDatabaseAndForwardsToAView() {
    assertThat(NOTEBOOK.grade(NOTES).feedback()).startsWith("Correct");
  }

  @Test
  void catchesAReloadThatPostsAgain() {
    assertThat(
            NOTEBOOK
                .grade(NOTES.replace("response.sendRedirect(\"page\")", "doGet(request, response)"))
                .feedback())
        .contains("expected [string] but got [string, string]");
  }

  @Test
  void showsTheTextThatBreaksIntoTheSql() {
    String pasted =
        NOTES.replaceFirst(
            "var add.*",
            "db.createStatement().execute(\"INSERT INTO notes VALUES ('\" + request.getParameter(\"text\") + \"')\");");
    assertThat(NOTEBOOK.grade(pasted).feedback())
        .contains("Your SQL can be injected", "POST /page with text = ");
  }

  @Test
  void browserSendsWhatARealOneWould() {
    String site =
        "@MultipartConfig "
            + servlet(
                """
                var out = response.getWriter();
                if (request.getMethod().equals("GET")) {
                  out.print("<form method=post enctype=multipart/form-data><input type=hidden name=h value=1><input type=checkbox name=c checked>"
                    + "<input type=checkbox name=off><input name=d disabled><select name=s><option>a<option value=2>b</select>"
                    + "<input type=file name=f><button name=b value=no>No</button><button name=b value=yes>Yes</button></form>");
                  return;
                }
                response.setContentType("text/plain");
                request.getParameterMap().forEach((name, values) -> out.print(name + "=" + values[0] + " "));
                out.print(request.getPart("f").getSubmittedFileName() + request.getPart("f").getSize());""");
    String tests =
        """
        @Test void untouched() { assertEquals("h=1 c=on s=a b=no 0", new Browser().get("/page").submit().body()); }
        @Test void filled() {
          assertEquals("h=1 s=2 b=yes é.txt4", new Browser().get("/page").press("Yes", "c", "", "s", 2, "f", file("é.txt", "text/plain", "a\\r\\nb")).body());
        }""";
    assertThat(Sites.of(site, tests).grade(site).feedback()).startsWith("Correct");
  }

  @Test
  void sessionsAndCookiesFollowTheClock() {
    String site =
        servlet(
            """
            HttpSession session = request.getSession();
            session.setMaxInactiveInterval(600);
            session.setAttribute("n", session.isNew() ? 1 : (int) session.getAttribute("n") + 1);
            if (request.getParameter("renew") != null) request.changeSessionId();
            Cookie cookie = new Cookie("day", "1"); cookie.setMaxAge(86400); response.addCookie(cookie);
            response.getWriter().print(session.getAttribute("n"));""");
    String tests =
        """
        Browser ada = new Browser();
        @Test void timesOut() {
          ada.get("/page"); pass(Duration.ofMinutes(9)); assertEquals("2", ada.reload().body());
          pass(Duration.ofMinutes(11)); assertEquals("1", ada.reload().body());
        }
        @Test void changesItsId() {
          ada.get("/page");
          Browser thief = new Browser(); thief.setCookie("JSESSIONID", ada.cookie("JSESSIONID"));
          assertEquals("2", ada.get("/page?renew").body());
          assertEquals("1", thief.get("/page").body());
          assertEquals("3", ada.get("/page").body());
        }
        @Test void expires() {
          ada.get("/page"); ada.restart();
          assertNull(ada.cookie("JSESSIONID")); assertEquals("1", ada.cookie("day"));
          pass(Duration.ofDays(1)); assertNull(ada.cookie("day"));
        }""";
    assertThat(Sites.of(site, tests).grade(site).feedback()).startsWith("Correct");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "class Seen { static int visits; static String last; }",
        "class Seen { static int visits = 0; static String last = null; }",
        "class Counter { int visits; String last; } Counter Seen = new Counter();",
        "class Counter { int visits; String last; } static final Counter Seen = new Counter();"
      })
  void everyTestMeetsASiteThatRemembersNothing(String memory) {
    String site =
        memory
            + servlet(
                "response.getWriter().print(++Seen.visits + \" \" + Seen.last); Seen.last = \"yes\";");
    String tests =
        """
        void visitTwice() {
          assertEquals("1 null", new Browser().get("/page").body());
          assertEquals("2 yes", new Browser().get("/page").body());
        }
        @Test void first() { visitTwice(); }
        @Test void second() { visitTwice(); }""";
    assertThat(Sites.of(site, tests).grade(site).feedback()).startsWith("Correct");
  }

  @Test
  void anyJudgeCanCarryOnASiteFromItsState() {
    String site =
        "class Basket { int items; } static final List<String> LOG = new ArrayList<>();"
            + servlet(
                """
                if (request.getSession().isNew()) request.getSession().setAttribute("basket", new Basket());
                LOG.add("x");
                Files.writeString(Path.of("log"), "y", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
                response.getWriter().print(++((Basket) request.getSession().getAttribute("basket")).items + " " + LOG + Files.readString(Path.of("log")));""");
    SiteVisit.Result first = GREETING.visit(site, Sites.get("", "/page", ""));
    String cookie = first.response().message().values("Set-Cookie").get(0).split(";", 2)[0];
    SiteVisit second = Sites.get(first.state(), "/page", cookie);
    assertThat(Sites.body(NOTEBOOK.visit(site, second))).isEqualTo("2 [x, x]yy");
    assertThat(Sites.body(GREETING.visit(site + "// edited", second))).isEqualTo("2 [x]yy");
    assertThat(Sites.body(GREETING.visit(site, Sites.get("", "/page", cookie))))
        .isEqualTo("1 [x]y");
  }

  @Test
  void aVisitThatThrowsIsAServerErrorWithItsLine() {
    SiteVisit.Result result =
        GREETING.visit(servlet("Integer.parseInt(\"x\");"), Sites.get("", "/page", ""));
    assertThat(result.response().status()).isEqualTo(500);
    assertThat(result.failure().message())
        .startsWith("Your code threw NumberFormatException at line 2");
  }
}
