package org.lectern.grader.outside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import jakarta.el.ArrayELResolver;
import jakarta.el.BeanELResolver;
import jakarta.el.ListELResolver;
import jakarta.el.MapELResolver;
import jakarta.el.RecordELResolver;
import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import jakarta.servlet.jsp.JspFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.core.StandardContext;
import org.apache.catalina.startup.ContextConfig;
import org.apache.catalina.startup.Tomcat;
import org.apache.tomcat.JarScanType;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.FormElement;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseFiles;
import org.lectern.grader.course.WrittenOptions;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.Kind;
import org.lectern.grader.kind.registry.Kinds;
import org.lectern.grader.runtime.http.RequestTargets;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.grader.text.ResourceText;

/** Holds the container and the JSP interpreter to Tomcat, Jasper and JSTL, on a real MySQL. */
@Tag("slow")
class TomcatDifferentialTest {
  private static final Pattern ASKED_FOR = Pattern.compile("get\\(\"(/[\\w/?=&.+-]*)\"\\)");
  private static final Logger LOG = Logger.getLogger("org.apache");
  private static final Tomcat TOMCAT = new Tomcat();
  private static final String LIBRARIES =
      "<%@ taglib prefix='c' uri='jakarta.tags.core' %><%@ taglib prefix='fmt' uri='jakarta.tags.fmt' %>"
          + "<%@ taglib prefix='fn' uri='jakarta.tags.functions' %>";

  @TempDir static Path base;

  @BeforeAll
  static void start() throws LifecycleException {
    LOG.setLevel(Level.OFF);
    TOMCAT.setBaseDir(base.toString());
    TOMCAT.setPort(0);
    TOMCAT.getConnector().setProperty("address", "127.0.0.1");
    TOMCAT.start();
  }

  @AfterAll
  static void stop() throws LifecycleException {
    TOMCAT.stop();
    TOMCAT.destroy();
  }

  /**
   * Each line of the files is a case: the statements of a servlet, or a view that it forwards to.
   */
  @Test
  void theCasesGiveTheSameResponses() throws Exception {
    Map<String, String> files = new HashMap<>();
    List<String> names = new ArrayList<>(cases("servlet-cases.txt"));
    List<String> statements = new ArrayList<>(names);
    for (String view : cases("jsp-cases.txt")) {
      files.put("webapp/WEB-INF/" + names.size() + ".jsp", LIBRARIES + view.replace("\\n", "\n"));
      statements.add("show(q, r, \"/WEB-INF/" + names.size() + ".jsp\");");
      names.add(view);
    }
    files.put(
        "webapp/part.jsp",
        "<%@ page contentType='text/plain' %>"
            + LIBRARIES
            + "[${param.x} ${fn:join(paramValues.x, '+')} ${own} ${both} <fmt:formatNumber value='1234.5'/>]");
    files.put("webapp/part.txt", "${as} <c:out/> it is");
    String cases =
        IntStream.range(0, names.size())
            .mapToObj(i -> "case " + i + " -> {" + statements.get(i) + "}")
            .collect(Collectors.joining("\n"));
    Kind kind = Kinds.named("servlet");
    Exercise setting =
        new Exercise(
            "cases",
            kind,
            new WrittenOptions(Map.of("servlet", List.of("/"))).readBy(kind),
            "",
            ExerciseFiles.of(files),
            List.of(),
            17);
    compare(
        new Exports.Code(
            "cases",
            setting,
            AnswerFiles.of(
                ResourceText.read(getClass(), "cases.jsh").replace("/* cases */", cases))),
        tourist -> {
          for (int i = 0; i < names.size(); i++) {
            tourist.diary().add(names.get(i));
            tourist.send("POST", "/site/a/b?x=1&case=" + i, "x=2&y=%C3%A9");
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> theCoursesSitesGiveTheSameResponses() {
    return Exports.ofTheCourse(setting -> !Kind.of(setting).startAddress(setting).isEmpty())
        .stream()
        .map(
            code ->
                dynamicTest(
                    code.name(), () -> compare(code, tourist -> tour(code.setting(), tourist))));
  }

  private static void tour(Exercise setting, Tourist tourist) {
    String tests = setting.file("tests.jsh");
    if (setting.files().site().containsKey("WEB-INF/log-in.jsp")) {
      tourist.get("/log-in").select("main form, form:has([name=password])").forms().stream()
          .limit(1)
          .forEach(
              form ->
                  tourist.submit(
                      form, field -> field.attr("name").equals("name") ? "mina" : "open-sesame"));
    }
    Document first = tourist.get(Kind.of(setting).startAddress(setting));
    if (setting.format().name().equals("jsp")) {
      return;
    }
    ASKED_FOR
        .matcher(tests)
        .results()
        .map(found -> found.group(1))
        .distinct()
        .limit(2)
        .forEach(tourist::get);
    first.select("a[href^=/], a[href^=?]").stream()
        .filter(link -> link.closest("header") == null)
        .limit(1)
        .forEach(
            link -> tourist.get(link.absUrl("href").substring(RequestTargets.ORIGIN.length())));
    List<FormElement> forms = first.select("form:not([enctype])").forms();
    if (!forms.isEmpty()) {
      FormElement form = forms.get(forms.size() - 1);
      tourist.submit(form, field -> typed(tests, field.attr("name")));
      tourist.submit(form, field -> "");
    }
  }

  /** What the exercise's tests type into a field, or else a number. */
  private static String typed(String tests, String field) {
    Matcher sent =
        Pattern.compile("\"" + Pattern.quote(field) + "\", \"([^\"\\\\]+)\"").matcher(tests);
    return sent.find() ? sent.group(1) : "3";
  }

  /**
   * With GraalJS on the class path, Jasper takes itself for a native image, and reads even what is
   * not public. So Tomcat's usual resolvers are put first.
   */
  private static final class UsualResolvers implements ServletContextListener {
    @Override
    public void contextInitialized(ServletContextEvent event) {
      Stream.of(
              new MapELResolver(),
              new ListELResolver(),
              new ArrayELResolver(),
              new RecordELResolver(),
              new BeanELResolver())
          .forEach(
              JspFactory.getDefaultFactory().getJspApplicationContext(event.getServletContext())
                  ::addELResolver);
    }
  }

  private static void compare(Exports.Code code, Consumer<Tourist> tour) throws Exception {
    Path site =
        Exports.build(code, Files.createTempDirectory(base, "project")).getParent().getParent();
    try (Stream<Path> files = Files.walk(site)) {
      // Jasper tells by its time whether a view has changed, so it compiles each text only once.
      for (Path view : files.filter(file -> file.toString().matches(".*\\.jspf?")).toList()) {
        Files.setLastModifiedTime(
            view, FileTime.fromMillis(1000L * (Files.readString(view).hashCode() >>> 2)));
      }
    }
    StandardContext context = new StandardContext();
    context.setPath("");
    context.setDocBase(site.toString());
    context.setWorkDir(base.resolve("views").toString());
    context
        .getJarScanner()
        .setJarScanFilter(
            (type, jar) -> type == JarScanType.TLD && jar.startsWith("jakarta.servlet.jsp.jstl-3"));
    ContextConfig config =
        new ContextConfig() {
          @Override
          protected synchronized void destroy() {
            // It would delete the compiled views.
          }
        };
    config.setDefaultWebXml(TOMCAT.noDefaultWebXmlPath());
    context.addLifecycleListener(TOMCAT.getDefaultWebXmlListener());
    context.addLifecycleListener(config);
    context.addApplicationLifecycleListener(new UsualResolvers());
    context.setClearReferencesThreadLocals(false);
    context.setClearReferencesRmiTargets(false);
    TOMCAT.getHost().addChild(context);
    try (Judge judge = code.judge()) {
      Tourist real = Tourist.at(TOMCAT.getConnector().getLocalPort());
      Tourist ours = Tourist.inLectern(judge, code.files());
      tour.accept(real);
      tour.accept(ours);
      assertThat(differences(ours.diary(), real.diary(), code.setting())).isEmpty();
      assertThat(real.diary())
          .as("A tour must get somewhere")
          .anyMatch(entry -> entry.matches("(?s)\\w+ \\S+ (?!404|405)\\d{3}.*"));
    } finally {
      TOMCAT.getHost().removeChild(context);
    }
  }

  /** In Lectern, a JSP exercise's page has no session cookie, so only its text is compared. */
  private static List<String> differences(List<String> ours, List<String> real, Exercise setting) {
    String unlike = setting.format().name().equals("jsp") ? "\nSet-Cookie: JSESSIONID.*" : "^$";
    assertThat(ours).hasSameSizeAs(real);
    return IntStream.range(0, ours.size())
        .filter(i -> !ours.get(i).equals(real.get(i).replaceFirst(unlike, "")))
        .mapToObj(
            i ->
                "%nAfter %s%nLectern: %s%nTomcat: %s%n"
                    .formatted(
                        i == 0 ? "the start" : real.get(i - 1).lines().findFirst().orElse(""),
                        ours.get(i),
                        real.get(i)))
        .toList();
  }

  private List<String> cases(String name) {
    return ResourceText.read(getClass(), name)
        .lines()
        .filter(line -> !line.isBlank() && !line.startsWith("# "))
        .toList();
  }
}
