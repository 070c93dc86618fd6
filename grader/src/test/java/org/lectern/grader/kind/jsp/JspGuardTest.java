package org.lectern.grader.kind.jsp;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.verdict.Position;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;

class JspGuardTest {
  private static final Judge JUDGE =
      Views.judge("{\"name\": \"Mina\", \"tags\": [\"a\"]}", "<c:out value='${name}'/>");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <% int n = 1; %>                                | INVALID | Java code
      <%= 1 %>                                        | INVALID | Java code
      <%! int n; %>                                   | INVALID | Java code
      <c:out value="<%= 1 %>"/>                       | INVALID | Java code
      <jsp:scriptlet>int n;</jsp:scriptlet>           | INVALID | not allowed
      <jsp:useBean id="d" class="java.util.Date"/>    | INVALID | not allowed
      <c:import url="model.json"/>                    | INVALID | cannot be included
      <c:import url="file:/model.json"/>              | INVALID | cannot be included
      <c:foreach items="${tags}"/>                    | INVALID | Did you mean c:forEach?
      <c:set var="a" target="${tags}"/>               | INVALID | attribute target
      <%@ page extends="java.io.File" %>                  | INVALID | not allowed to have extends
      <%@ taglib prefix="s" uri="jakarta.tags.sql" %> | INVALID | not allowed
      <%@ include file="model.json" %>                | INVALID | cannot be included
      <jsp:include page="includes/../model.json"/>    | INVALID | cannot be included
      ${name.getClass()}                              | INVALID | cannot call a method
      ${name['length']()}                             | INVALID | cannot call a method
      ${true ? fn : name.intern()}                    | INVALID | cannot call a method
      ${StringBuilder('a')}                           | INVALID | cannot call a method
      ${Integer.MAX_VALUE}                            | INVALID | class Integer
      ${pageContext.servletContext}                   | INVALID | contextPath
      ${x -> x}                                       | INVALID | not allowed
      ${name = 'a'}                                   | INVALID | cannot assign
      ${name +}                                       | INVALID | not a valid expression
      ${fn:length(${name})}                           | INVALID | inside another
      ${fn:length(name, name)}                        | INVALID | not a valid expression
      ${name                                          | INVALID | never closed
      <c:if test="${true}">                           | INVALID | never closed
      <c:if test="${name == "a"}"/>                   | INVALID | only single quotes
      <c:when test="${true}"/>                        | INVALID | inside <c:choose>
      <c:out value=“a”/>                              | INVALID | “ is a curly quote
      ${name == ‘a’}                                  | INVALID | ‘ is a curly quote
      ${2 − 1}                                        | INVALID | plain one: -
      <c:else/>                                       | INVALID | Use <c:choose>
      <fmt:formatNumber value="1" minIntegerDigits="2000000000"/> | LIMIT | 100,000 characters
      ${[1, 2]}                                       | UNSUPPORTED | list, set or map
      ${name['class']}                                | INCORRECT | no property class
      ${name.size()}                                  | INCORRECT | a text has no method size
      ${tags.get(1)}                                  | INCORRECT | has no item 1
      ${name + 1}                                     | INCORRECT | use +=
      ${1 % 0}                                        | INCORRECT | ${1 % 0} fails
      <c:forEach begin="a" end="2"/>                  | INCORRECT | cannot use the value
      <fmt:formatNumber value="${tags}"/>             | INCORRECT | cannot use the value
      <c:forEach begin="0" end="2147483647"/>         | LIMIT | steps
      <c:forEach begin="0" end="9999">0123456789a</c:forEach> | LIMIT | 100,000 characters
      <c:forEach begin="0" end="99"><c:set var="name" value="${name += name}"/></c:forEach> | LIMIT | 100,000 characters
      <c:forEach begin="0" end="99"><c:set var="name" value="${fn:replace(name, 'a', name += name)}"/></c:forEach> | LIMIT | 100,000 characters
      <jsp:include page="includes/again.jsp"/>        | LIMIT | nested
      <%@ include file="includes/pasted.jspf" %>      | LIMIT | nested
      ${(((((((1)))))))}                              | LIMIT | brackets
      ${99999999999999999999 * 2}                     | LIMIT | digits
      """)
  void aPageThatCannotRunIsToldWhyAndWhere(String page, Status status, String reason) {
    Verdict verdict = Views.grade(JUDGE, "\n" + page);

    assertThat(verdict.summary()).contains("Line 2: ", reason);
    assertThat(verdict.status()).isEqualTo(status);
    assertThat(verdict.position()).isEqualTo(new Position(2, 1));
  }

  @Test
  void deepNestingIsALimit() {
    assertThat(Views.grade(JUDGE, "<c:if test='true'>".repeat(3000)).status())
        .isEqualTo(Status.LIMIT);
  }

  @Test
  void theLongestExpressionDoesNotOverflowTheStack() {
    assertThat(JUDGE.run("${" + "-".repeat(998) + "1}", null).printed()).isEqualTo("1\n");
  }

  @Test
  void aScopeStoredInItselfCanBePrinted() {
    assertThat(
            JUDGE
                .run(Views.LIBRARIES + "<c:set var='a' value='${pageScope}'/>${a}", null)
                .failure())
        .isNull();
  }

  @Test
  void anUndeclaredLibraryIsGivenItsDirective() {
    assertThat(JUDGE.grade("<c:out value='a'/>").summary())
        .contains("<%@ taglib prefix=\"c\" uri=\"jakarta.tags.core\" %>");
  }

  @Test
  void aVariableDoesNotOutliveItsPage() {
    Views.grade(JUDGE, "<c:set var='left' value='a' scope='session'/><c:remove var='name'/>");

    assertThat(JUDGE.run("${left}${name}", null).printed()).isEqualTo("Mina\n");
  }
}
