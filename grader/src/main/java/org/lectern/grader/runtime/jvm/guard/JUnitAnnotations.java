package org.lectern.grader.runtime.jvm.guard;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Takes JUnit's annotations off an answer's classes. A test may extend one of those classes, and
 * JUnit would then call any method that they name, past the allow-list.
 */
public final class JUnitAnnotations {
  /**
   * These mark the tests that a learner is asked to write, and name no method. JUnit ignores the
   * sources without {@code ParameterizedTest}, which must go: it makes any class from a text.
   */
  private static final Pattern KEPT =
      Pattern.compile(
          "Lorg/junit/jupiter/(api/(Test|BeforeAll|BeforeEach|AfterEach|Nested)|params/provider/(Value|Csv)Source);");

  private JUnitAnnotations() {}

  public static void remove(ClassNode type) {
    remove(type.visibleAnnotations);
    type.fields.forEach(field -> remove(field.visibleAnnotations));
    for (MethodNode method : type.methods) {
      remove(method.visibleAnnotations);
      method.visibleParameterAnnotations = null;
    }
  }

  private static void remove(@Nullable List<AnnotationNode> annotations) {
    if (annotations != null) {
      annotations.removeIf(
          each ->
              each.desc.matches("Lorg/(junit|lectern/grader)/.*")
                  && !KEPT.matcher(each.desc).matches());
    }
  }
}
