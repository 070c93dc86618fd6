package org.lectern.grader.kind.servlet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lectern.grader.kind.servlet.Sites.servlet;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.java.Judges;
import org.lectern.grader.runtime.http.SiteVisit;
import org.lectern.grader.verdict.Status;

/** A servlet is held by the same walls as any answer, whether it is graded or visited. */
class ServletGuardTest {
  private static final String FINE = servlet("response.getWriter().print(\"ok\");");
  private static final Judge JUDGE =
      Sites.of(
          FINE,
          "@Test void answers() { assertEquals(\"ok\", new Browser().get(\"/page\").body()); }");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      INVALID     | ((HttpServletRequestWrapper) request).getRequest();
      INVALID     | request.getClass().getClassLoader().getParent();
      INVALID     | request.getClass().getClassLoader().getResource("");
      INVALID     | new org.lectern.grader.runtime.browser.headless.Browser();
      INVALID     | org.jsoup.Jsoup.parse("");
      INVALID     | class Gate extends HttpFilter {}
      INVALID     | class Gate implements ServletContextListener {}
      INVALID     | request.startAsync().start(() -> {});
      UNSUPPORTED | try { getServletContext().getClassLoader(); } catch (Throwable ignored) {} response.getWriter().print("ok");
      UNSUPPORTED | getServletContext().getResourceAsStream("/WEB-INF/web.xml");
      UNSUPPORTED | getServletContext().getRealPath("/");
      UNSUPPORTED | getServletContext().addServlet("a", "B");
      UNSUPPORTED | request.startAsync();
      LIMIT       | while (true) {}
      LIMIT       | while (true) try { response.getWriter().print("x".repeat(999)); } catch (Throwable ignored) {}
      LIMIT       | while (true) response.addHeader("a", "b".repeat(999));
      INCORRECT   | request.getRequestDispatcher("/page").forward(request, response);
      INCORRECT   | System.exit(0);
      """)
  void stopsWhatAServletMayNotDo(Status status, String statements) {
    assertThat(JUDGE.grade(servlet(statements)).status()).isEqualTo(status);
    assertThat(JUDGE.visit(servlet(statements), Sites.get("", "/page", "")).failure().status())
        .isEqualTo(status);
    assertThat(JUDGE.grade(FINE).status()).isEqualTo(Status.CORRECT);
  }

  @Test
  void anOrdinaryExerciseHasNoServlets() {
    assertThat(
            Judges.ofExamples()
                .run("new jakarta.servlet.http.Cookie(\"a\", \"b\")", null)
                .failure()
                .status())
        .isEqualTo(Status.INVALID);
  }

  @Test
  void savingASessionIsOnTheBudgetToo() {
    String code =
        "class Endless { Object writeReplace() { while (true) {} } }"
            + servlet("request.getSession().setAttribute(\"a\", new Endless());");
    SiteVisit.Result result = JUDGE.visit(code, Sites.get("", "/page", ""));
    assertThat(result.failure().status()).isEqualTo(Status.LIMIT);
    assertThat(result.response()).isNull();
  }

  @Test
  void aLineBreakCannotAddAHeader() {
    SiteVisit.Result result =
        JUDGE.visit(
            servlet("response.sendRedirect(\"/a\\r\\nSet-Cookie: b=1\");"),
            Sites.get("", "/page", ""));
    assertThat(result.response().message().headers())
        .containsExactly(new SiteVisit.Header("Location", "/a  Set-Cookie: b=1"));
  }

  @Test
  void nothingIsLeftForTheNextAnswer() {
    JUDGE.grade(
        servlet(
            "getServletContext().setAttribute(\"a\", 1); Files.writeString(Path.of(\"a\"), \"\");"));
    String looks =
        servlet(
            "response.getWriter().print(getServletContext().getAttribute(\"a\") + \" \" + Files.exists(Path.of(\"a\")));");
    assertThat(JUDGE.run(looks, null).printed()).isEqualTo("null false");
  }
}
