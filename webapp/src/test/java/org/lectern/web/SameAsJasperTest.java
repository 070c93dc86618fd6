package org.lectern.web;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.ServletRequestEvent;
import jakarta.servlet.ServletRequestListener;
import jakarta.servlet.SessionTrackingMode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.core.StandardContext;
import org.apache.catalina.startup.Tomcat;
import org.apache.tomcat.util.scan.StandardJarScanFilter;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.lectern.grader.runtime.container.jsp.JspTemplate;
import org.lectern.grader.runtime.container.jsp.RenderedPage;

/** Holds the grader's JSP interpreter to Tomcat's Jasper and the real JSTL, letter for letter. */
class SameAsJasperTest {
  private static final String HEAD =
      "<%@ page contentType='text/html;charset=UTF-8' %><%@ taglib prefix='c' uri='jakarta.tags.core' %>"
          + "<%@ taglib prefix='f' uri='jakarta.tags.fmt' %><%@ taglib prefix='fn' uri='jakarta.tags.functions' %>";
  private static final Map<String, @Nullable Object> MODEL =
      Map.of(
          "name",
          "Jo's \"<b>\" & café",
          "price",
          1234.565,
          "stock",
          7L,
          "day",
          new Date(1_740_839_400_000L),
          "sizes",
          Collections.singletonMap("small", 1L),
          "none",
          List.of(),
          "books",
          List.of(Map.of("title", "Salt"), Map.of("title", "Fern"), Map.of("title", "Oak")));
  private static final Map<String, String> INCLUDES =
      Map.of(
          "includes/card.jsp",
          HEAD
              + "[${param.who} ${local} ${shared} <c:set var='inner' value='i'/><%@ include file='foot.jspf' %>]",
          "includes/foot.jspf",
          "<c:out value='${local}' default='no local'/>");

  static final List<String> PAGES =
      List.of(
          """
          ${name} <c:out value="${name}"/> <c:out value="${name}" escapeXml="false"/> <%-- ${gone} --%> <!-- ${stock} -->
          <c:out value="${lost}" default="<none>"/> <c:out value="${lost}">  a <body> </c:out> \\${kept} <\\% $ {a}
          <c:out value="a \\"b\\" &quot;c&quot; \\${d} ${'}'} ${stock}"/> ${lost.a.b} ${books[9]} ${books['1'].title}
          ${stock / 2} ${stock mod 2} ${'3' + stock} ${price * 2} ${stock += '!'} ${empty none ? 'y' : 'n'} ${lost + 1}
          ${books} ${sizes} ${pageContext.request.contextPath}/ ${requestScope.stock} ${not (stock gt 3 and true)}
          """,
          """
          <c:forEach items="${books}" var="b" varStatus="s">${s.index}${s.count}${s.first}${s.last}${b.title}${s.begin} </c:forEach>${b}
          <c:forEach items="${books}" var="b" begin="1" end="9" varStatus="s">${s.index}${s.count}${s.last}${s.current.title}${s.end}</c:forEach>
          <c:forEach begin="2" end="${stock}" step="2" var="i" varStatus="s">${i}:${s.index}:${s.count}:${s.last} </c:forEach>
          <c:forEach begin="3" end="1">never</c:forEach><c:forEach items="${lost}">never</c:forEach>
          <c:forEach items="${sizes}" var="e">${e.key}=${e.value}</c:forEach> <c:forEach items="a, b,,c" var="t">[${t}]</c:forEach>
          <c:forTokens items="a;b c" delims="; " var="t">[${t}]</c:forTokens>
          <c:set var="n" value="${0}"/><c:forEach items="${books}"><c:set var="n" value="${n + 1}"/></c:forEach>${n}
          <c:set var="t"> a ${n} </c:set>[${t}]<c:remove var="t"/>[${t}] <c:if test="${n > 2}" var="big">big</c:if> ${big}
          <c:if test="${true} ">never</c:if><c:if test="TRUE">text</c:if>
          <c:choose> <c:when test="${n == 1}">one</c:when> <c:when test="${n == 3}">three</c:when> <c:otherwise>more</c:otherwise> </c:choose>.
          """,
          """
          <f:formatNumber value="${price}"/> <f:formatNumber value="${price}" type="currency"/> <f:formatNumber value="0.256" type="percent"/>
          <f:formatNumber value="${price}" type="currency" currencySymbol="£"/> <f:formatNumber value="${stock}" type="currency" currencyCode="EUR"/>
          <f:formatNumber value="${price}" pattern="0.0"/> <f:formatNumber value="${stock}" minFractionDigits="2" minIntegerDigits="3"/>
          <f:formatNumber groupingUsed="false" maxFractionDigits="0"> ${price} </f:formatNumber> <f:formatNumber value="${lost}"/>
          <f:formatDate value="${day}" timeZone="UTC"/> <f:formatDate value="${day}" type="both" dateStyle="long" timeStyle="short" timeZone="UTC"/>
          <f:formatDate value="${day}" pattern="EEE d MMMM yyyy HH:mm" timeZone="Asia/Tokyo" var="d"/>[${d}]
          <f:setLocale value="de_DE"/><f:formatNumber value="${price}" type="currency"/>
          """,
          """
          ${fn:length(books)} ${fn:length(name)} ${fn:length(lost)} ${fn:toUpperCase(name)} ${fn:toLowerCase(name)} ${fn:escapeXml(name)}
          ${fn:substring(name, -1, 2)} ${fn:substring(name, 5, -1)} ${fn:substring(name, 4, 2)} ${fn:substring(name, 3, 99)} ${fn:trim(' a ')}
          ${fn:substringAfter(name, '&')} ${fn:substringBefore(name, '&')} ${fn:substringBefore(name, 'z')} ${fn:indexOf(name, 's')}
          ${fn:contains(name, 'jo')} ${fn:containsIgnoreCase(name, 'jo')} ${fn:startsWith(name, 'J')} ${fn:endsWith(name, lost)}
          ${fn:join(fn:split('a,,b;c', ',;'), '-')} ${fn:split('a b', ' ')[1]} ${fn:length(fn:split('', ','))} ${fn:replace('aaa', 'aa', 'b')}
          """,
          """
          <c:url value="/find"/> <c:url value="find?x=1"><c:param name="q" value="${name}"/><c:param name="n"> 2 </c:param></c:url>
          <c:url value="/a" var="link"><c:if test="${true}"><c:param name="e" value="${lost}"/></c:if></c:url>[${link}]
          <c:set var="local" value="L"/><c:set var="shared" value="S" scope="request"/>
          <jsp:include page="includes/card.jsp"><jsp:param name="who" value="Mina Ro"/></jsp:include>${inner}${param.who}
          <%@ include file="/includes/foot.jspf" %>
          """);

  private static final Tomcat TOMCAT = new Tomcat();
  private static final HttpClient BROWSER = HttpClient.newHttpClient();

  @BeforeAll
  static void servePages(@TempDir Path folder) throws IOException, LifecycleException {
    Path site = folder.resolve("site");
    Files.createDirectories(site.resolve("includes"));
    for (Map.Entry<String, String> include : INCLUDES.entrySet()) {
      Files.writeString(site.resolve(include.getKey()), include.getValue());
    }
    for (int i = 0; i < PAGES.size(); i++) {
      Files.writeString(site.resolve(i + ".jsp"), HEAD + PAGES.get(i));
    }
    TOMCAT.setBaseDir(folder.toString());
    TOMCAT.setPort(0);
    TOMCAT.getConnector().setProperty("address", "127.0.0.1");
    StandardContext context = (StandardContext) TOMCAT.addWebapp("", site.toString());
    context.setParentClassLoader(SameAsJasperTest.class.getClassLoader());
    StandardJarScanFilter onlyJstl = new StandardJarScanFilter();
    onlyJstl.setDefaultPluggabilityScan(false);
    onlyJstl.setDefaultTldScan(false);
    onlyJstl.setTldScan("wasp-*.jar");
    context.setContainerSciFilter("org.glassfish.wasp");
    context.getJarScanner().setJarScanFilter(onlyJstl);
    // Or else c:url would add a session id for this browser, which keeps no cookies.
    context.addServletContainerInitializer(
        (classes, servlets) -> servlets.setSessionTrackingModes(Set.of(SessionTrackingMode.COOKIE)),
        null);
    context.addApplicationEventListener(
        new ServletRequestListener() {
          @Override
          public void requestInitialized(ServletRequestEvent event) {
            MODEL.forEach(event.getServletRequest()::setAttribute);
          }
        });
    TOMCAT.start();
  }

  @AfterAll
  static void stop() throws LifecycleException {
    TOMCAT.stop();
    TOMCAT.destroy();
  }

  @ParameterizedTest(name = "page {index}")
  @FieldSource("PAGES")
  void aPageRendersAsOnTomcat(String page) throws IOException, InterruptedException {
    URI address =
        URI.create(
            "http://127.0.0.1:"
                + TOMCAT.getConnector().getLocalPort()
                + "/"
                + PAGES.indexOf(page)
                + ".jsp");
    HttpRequest request =
        HttpRequest.newBuilder(address).header("Accept-Language", "en-US").build();
    String real = BROWSER.send(request, HttpResponse.BodyHandlers.ofString()).body();

    RenderedPage ours = new JspTemplate(HEAD + page, INCLUDES).render(MODEL);

    assertThat(ours.failure()).isNull();
    assertThat(ours.html()).isEqualTo(real);
  }
}
