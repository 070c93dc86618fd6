package org.lectern.grader.kind.servlet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;

@Tag("slow")
class SiteComparisonTest {
  private static final String SCHEMA =
      "CREATE TABLE notes (id INT AUTO_INCREMENT PRIMARY KEY, text VARCHAR(20) NOT NULL UNIQUE,"
          + " salt TEXT, written DATETIME DEFAULT CURRENT_TIMESTAMP);";

  private static final String NOTES =
      Sites.servlet(
          """
          HttpSession session = request.getSession();
          if (session.getAttribute("token") == null) session.setAttribute("token", UUID.randomUUID().toString());
          String token = (String) session.getAttribute("token");
          if (request.getMethod().equals("GET")) {
            response.setContentType("text/html");
            response.getWriter().print("<p>Last: " + escape("" + session.getAttribute("last")) + "</p>");
            response.getWriter().print("<form method=post><input name=text><input type=hidden name=token value=" + token + "></form>");
            return;
          }
          String sent = request.getParameter("token");
          if (sent == null || !token.equals(sent)) { response.sendError(403); return; }
          String text = request.getParameter("text").strip();
          if (text.isEmpty() || text.length() > 20) { response.sendError(400, "No."); return; }
          try (Connection db = DriverManager.getConnection("jdbc:mysql://localhost/site")) {
            PreparedStatement add = db.prepareStatement("INSERT IGNORE INTO notes (text, salt) VALUES (?, ?)");
            add.setString(1, text);
            add.setString(2, UUID.randomUUID().toString());
            add.executeUpdate();
          } catch (SQLException e) { throw new ServletException(e); }
          session.setAttribute("last", text);
          response.sendRedirect("/page");""");

  private static final String TESTS =
      """
      @Test void keeps() { new Browser().get("/page").submit("text", " milk ").expect("p", "Last: milk"); }""";

  private static final Judge JUDGE = judge("fields", List.of());

  private static Judge judge(String option, List<String> values) {
    return Sites.with(
        Map.of(
            "compare",
            List.of("requests"),
            "text",
            List.of("p:contains(Last)"),
            "ignore",
            List.of("notes.salt"),
            option,
            values),
        NOTES,
        TESTS,
        "schema.sql",
        SCHEMA);
  }

  private static Verdict changed(Judge judge, String from, String to) {
    assertThat(NOTES).contains(from);
    return judge.grade(NOTES.replace(from, to));
  }

  private static String shown(String from, String to) {
    Verdict verdict = changed(JUDGE, from, to);
    assertThat(verdict.status()).isEqualTo(Status.INCORRECT);
    return verdict.counterexample().text().stripIndent();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          UUID.randomUUID().toString() | "t" + UUID.randomUUID()
          <p>Last                      | <p>Welcome.</p><p class=last>Last
          sendError(400, "No.")        | setStatus(400)
          sendRedirect("/page")        | sendRedirect("page?saved")
          (text, salt) VALUES (?, ?)   | (id, text, salt, written) VALUES (FLOOR(RAND() * 1e9), ?, ?, 20010203)
          String text = request        | if (request.getParameter("text") == null) return; String text = request
          name=text>                   | name=text><input type=hidden name=own value=1>
          """)
  void leavesOpenWhatTheTaskDoesNotFix(String from, String to) {
    Verdict verdict = changed(JUDGE, from, to);
    assertThat(verdict.status()).as(verdict.toString()).isEqualTo(Status.CORRECT);
  }

  @Test
  void findsATokenThatIsComparedInPartWithTheFewestRequests() {
    assertThat(shown("token.equals(sent)", "token.startsWith(sent)"))
        .isEqualTo(
            """
            GET /page
            POST /page with text = " milk ", token = their own token, emptied
            expected: status 403 Forbidden
            yours:    a redirect to /page""");
  }

  @Test
  void findsALengthThatIsMeasuredBeforeTheSpacesGo() {
    assertThat(shown("text.length() > 20", "request.getParameter(\"text\").length() > 20"))
        .contains("text = \"abcdefghijabcdefghij \"", "yours:    status 400");
  }

  @Test
  void triesTheAnswersOwnWordsAndNumbers() {
    assertThat(shown("text.isEmpty()", "text.isEmpty() || text.equals(\"none\")"))
        .contains("text = \"none\"", "yours:    status 400");
    assertThat(
            shown("text.isEmpty()", "text.isEmpty() || (text.length() > 16 && text.length() < 18)"))
        .contains("text = \"aaaaaaaaaaaaaaaaa\"");
  }

  @Test
  void addsAFieldThatOnlyTheAnswerReads() {
    assertThat(
            shown(
                "setString(1, text)",
                "setString(1, Objects.toString(request.getParameter(\"as\"), text))"))
        .contains("as = \"2\"");
  }

  @Test
  void needsAButtonWhereEnterDoesNotSendTheForm() {
    assertThat(changed(JUDGE, "<input name=text>", "<textarea name=text></textarea>").summary())
        .contains("expected a button that sends the form");
  }

  @Test
  void findsAPageThatABrowserWouldGarble() {
    assertThat(shown("response.setContentType(\"text/html\");", ""))
        .contains("é", "no Content-Type");
  }

  @Test
  void findsAWrongRow() {
    assertThat(shown("setString(1, text)", "setString(1, text.toLowerCase())"))
        .contains("text = 'MILK'", "text = 'milk'")
        .doesNotContain("salt");
  }

  @Test
  void findsWhatOneVisitorSeesOfAnother() {
    String shared =
        NOTES.replaceAll("session(\\.[gs]etAttribute\\(\"last\")", "getServletContext()$1");
    assertThat(JUDGE.grade(shared).counterexample().text())
        .contains("Visitor 2: GET /page", "expected: Last: null")
        .hasLineCount(5);
  }

  @Test
  void sendsOnlyTheValuesThatTheAuthorAllows() {
    String lax = "text.length() > 21";
    assertThat(changed(JUDGE, "text.length() > 20", lax).status()).isEqualTo(Status.INCORRECT);
    assertThat(
            changed(judge("fields", List.of("text=.{0,20}")), "text.length() > 20", lax).status())
        .isEqualTo(Status.CORRECT);
  }

  @Test
  void tellsTheAuthorOfAFieldThatNoTestSends() {
    assertThatThrownBy(() -> judge("fields", List.of("txet")).grade(NOTES))
        .hasMessageContaining("fields names txet");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "<title>" + last + "</title>"                     | </title><blink>
          "<script>let a = 1; // " + last + "</script>"     | </script><blink>
          "<a href='" + escape(last) + "'>Home</a>"         | javascript:evil
          "<b onclick=\\"say('" + escape(last) + "')\\">"   | ' evil='
          """)
  void followsStoredTextIntoEachPlaceOfAPage(String written, String attack) {
    String print = "response.getWriter().print(\"<form";
    String added =
        "String last = \"\" + session.getAttribute(\"last\"); response.getWriter().print("
            + written
            + ");";
    assertThat(shown(print, added + print)).contains("text = \"" + attack + "\"");
  }

  @Test
  void followsTextIntoSqlWhoseErrorIsCaught() {
    String query =
        "try { db.createStatement().executeQuery(\"SELECT '\" + text.replace(\"'\", \"''\") + \"'\"); } catch (SQLException e) {}";
    assertThat(shown("add.executeUpdate();", "add.executeUpdate();" + query))
        .contains("your SQL: SELECT '\\'' evil'");
  }
}
