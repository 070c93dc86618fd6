package org.lectern.grader.runtime.junit;

import java.lang.reflect.Method;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.engine.JupiterTestEngine;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.platform.commons.JUnitException;
import org.junit.platform.engine.DiscoveryIssue;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.LauncherDiscoveryListener;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.TagFilter;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.lectern.grader.runtime.jvm.run.ProgramInstance;
import org.lectern.grader.runtime.jvm.run.StandardStreams;
import org.lectern.grader.runtime.jvm.thread.ProgramThreads;
import org.opentest4j.AssertionFailedError;

/** The JUnit Platform, with Jupiter alone and no search of the class path. */
public final class JUnitPlatform {
  static final String HIDDEN = "hidden";

  private static final Map<String, String> IN_SOURCE_ORDER =
      Map.of(
          MethodOrderer.DEFAULT_ORDER_PROPERTY_NAME, MethodOrderer.OrderAnnotation.class.getName());

  /** Its log would go to the console of whichever answer was running when it first wrote. */
  private static final Logger LOG = Logger.getLogger("org.junit");

  private static @Nullable Launcher launcher;

  private JUnitPlatform() {}

  /** What the compiler needs in order to compile tests, with the jars of any further classes. */
  public static List<Path> classPath(Class<?>... further) {
    return Stream.concat(
            Stream.of(
                Test.class,
                JUnitException.class,
                AssertionFailedError.class,
                API.class,
                ParameterizedTest.class,
                org.assertj.core.api.Assertions.class,
                org.hamcrest.Matcher.class,
                TestConsole.class),
            Stream.of(further))
        .map(JUnitPlatform::home)
        .distinct()
        .toList();
  }

  private static Path home(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The test methods that JUnit finds in some classes. */
  static Set<Method> discover(List<Class<?>> tests) {
    TestPlan plan = launcher().discover(request(tests, IN_SOURCE_ORDER).build());
    Set<Method> found = new HashSet<>();
    for (TestIdentifier root : plan.getRoots()) {
      for (TestIdentifier node : plan.getDescendants(root)) {
        if (node.getSource().orElse(null) instanceof MethodSource source) {
          found.add(source.getJavaMethod());
        }
      }
    }
    return found;
  }

  /**
   * What JUnit has to say about methods and classes that look like tests, but that it passes over.
   */
  static List<String> issues(List<Class<?>> tests) {
    List<String> issues = new ArrayList<>();
    LauncherDiscoveryListener listener =
        new LauncherDiscoveryListener() {
          @Override
          public void issueEncountered(UniqueId engine, DiscoveryIssue issue) {
            issues.add(issue.message());
          }
        };
    launcher().discover(request(tests, Map.of()).listeners(listener).build());
    return issues;
  }

  /** Runs either the hidden tests of {@code tests.jsh} or its other tests. */
  static void execute(
      ProgramInstance answer, List<String> roots, boolean hidden, TestRecorder recorder) {
    execute(
        answer,
        recorder,
        () ->
            request(roots.stream().<Class<?>>map(answer::type).toList(), IN_SOURCE_ORDER)
                .configurationParameter(
                    "junit.platform.discovery.issue.severity.critical", "WARNING")
                .filters(hidden ? TagFilter.includeTags(HIDDEN) : TagFilter.excludeTags(HIDDEN)));
  }

  /** Runs a project's test classes, with its settings for JUnit. */
  static void execute(
      ProgramInstance answer,
      List<String> roots,
      Map<String, String> settings,
      TestRecorder recorder) {
    execute(
        answer,
        recorder,
        () -> request(roots.stream().<Class<?>>map(answer::type).toList(), settings));
  }

  private static void execute(
      ProgramInstance answer,
      TestRecorder recorder,
      Supplier<LauncherDiscoveryRequestBuilder> request) {
    Launcher started = launcher();
    TestLeftovers leftovers = TestLeftovers.before();
    StandardStreams.Streams before = answer.console().attach("");
    // A test class may extend a class of the answer, whose own tests must earn no points.
    PostDiscoveryFilter notTheAnswers =
        test ->
            FilterResult.includedIf(
                !(test.getSource().orElse(null) instanceof MethodSource source
                    && answer.has(source.getJavaMethod().getDeclaringClass().getName())));
    try (ProgramThreads.Scope scope = answer.threads().activate()) {
      Thread.currentThread().setContextClassLoader(answer.loader());
      started.execute(request.get().filters(notTheAnswers).build(), recorder);
    } catch (RuntimeException | Error fatal) {
      recorder.abort(fatal);
    } finally {
      before.restore();
      leftovers.remove();
    }
  }

  private static Launcher launcher() {
    if (launcher == null) {
      LOG.setLevel(Level.OFF);
      launcher =
          LauncherFactory.openSession(
                  LauncherConfig.builder()
                      .enableTestEngineAutoRegistration(false)
                      .enableLauncherSessionListenerAutoRegistration(false)
                      .enableLauncherDiscoveryListenerAutoRegistration(false)
                      .enablePostDiscoveryFilterAutoRegistration(false)
                      .enableTestExecutionListenerAutoRegistration(false)
                      .addTestEngines(new JupiterTestEngine())
                      .build())
              .getLauncher();
    }
    return launcher;
  }

  private static LauncherDiscoveryRequestBuilder request(
      List<Class<?>> tests, Map<String, String> settings) {
    return LauncherDiscoveryRequestBuilder.request()
        .enableImplicitConfigurationParameters(false)
        .configurationParameter("junit.platform.stacktrace.pruning.enabled", "false")
        .configurationParameters(settings)
        .selectors(tests.stream().map(DiscoverySelectors::selectClass).toList());
  }
}
