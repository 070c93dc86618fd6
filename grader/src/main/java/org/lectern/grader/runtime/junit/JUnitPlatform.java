package org.lectern.grader.runtime.junit;

import java.lang.reflect.Method;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.engine.JupiterTestEngine;
import org.junit.platform.commons.JUnitException;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.TagFilter;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.opentest4j.AssertionFailedError;

/** The JUnit Platform, with Jupiter alone and no search of the class path. */
public final class JUnitPlatform {
  static final String HIDDEN = "hidden";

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
    TestPlan plan = launcher().discover(request(tests).build());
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

  /** Runs either the hidden tests of some classes or their other tests. */
  static void execute(List<Class<?>> tests, boolean hidden, TestExecutionListener listener) {
    launcher()
        .execute(
            request(tests)
                .configurationParameter(
                    "junit.platform.discovery.issue.severity.critical", "WARNING")
                .filters(hidden ? TagFilter.includeTags(HIDDEN) : TagFilter.excludeTags(HIDDEN))
                .build(),
            listener);
  }

  private static Launcher launcher() {
    if (launcher == null) {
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

  private static LauncherDiscoveryRequestBuilder request(List<Class<?>> tests) {
    return LauncherDiscoveryRequestBuilder.request()
        .enableImplicitConfigurationParameters(false)
        .configurationParameter("junit.platform.stacktrace.pruning.enabled", "false")
        .configurationParameter(
            MethodOrderer.DEFAULT_ORDER_PROPERTY_NAME,
            MethodOrderer.OrderAnnotation.class.getName())
        .selectors(tests.stream().map(DiscoverySelectors::selectClass).toList());
  }
}
