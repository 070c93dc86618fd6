package org.lectern.grader.runtime.junit;

import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.junit.platform.commons.support.AnnotationSupport;

/**
 * Takes the place of JUnit's {@code Timeout} in compiled tests, and counts steps instead of time.
 */
@Retention(RetentionPolicy.RUNTIME)
@Inherited
@ExtendWith(StepTimeout.Interceptor.class)
public @interface StepTimeout {
  long value();

  TimeUnit unit() default TimeUnit.SECONDS;

  /** Runs each test within the nearest time-out: its own, or that of a class around it. */
  final class Interceptor implements InvocationInterceptor {
    @Override
    public void interceptTestMethod(
        Invocation<Void> test, ReflectiveInvocationContext<Method> method, ExtensionContext context)
        throws Throwable {
      run(test, context);
    }

    @Override
    public void interceptTestTemplateMethod(
        Invocation<Void> test, ReflectiveInvocationContext<Method> method, ExtensionContext context)
        throws Throwable {
      run(test, context);
    }

    @Override
    public <T> T interceptTestFactoryMethod(
        Invocation<T> factory, ReflectiveInvocationContext<Method> method, ExtensionContext context)
        throws Throwable {
      return run(factory, context);
    }

    private static <T> T run(Invocation<T> test, ExtensionContext context) throws Throwable {
      for (ExtensionContext at = context; at != null; at = at.getParent().orElse(null)) {
        StepTimeout found =
            AnnotationSupport.findAnnotation(at.getElement(), StepTimeout.class).orElse(null);
        if (found != null) {
          return TestBudget.active()
              .within(Duration.ofNanos(found.unit().toNanos(found.value())), test::proceed);
        }
      }
      return test.proceed();
    }
  }
}
