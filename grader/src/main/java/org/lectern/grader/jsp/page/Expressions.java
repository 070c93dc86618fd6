package org.lectern.grader.jsp.page;

import jakarta.el.ELContext;
import jakarta.el.ELException;
import jakarta.el.ELResolver;
import jakarta.el.ExpressionFactory;
import jakarta.el.FunctionMapper;
import jakarta.el.VariableMapper;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.el.ExpressionFactoryImpl;
import org.jspecify.annotations.Nullable;

/** Finds expressions in text, and hands them to Tomcat's EL. */
final class Expressions {
  private static final ExpressionFactory FACTORY = new ExpressionFactoryImpl();

  private Expressions() {}

  /** The index after the expression that starts at {@code start}. */
  static int end(String text, int start, int line) {
    char quote = 0;
    for (int i = start + 2; i < text.length(); i++) {
      char next = text.charAt(i);
      if (quote == 0 && next == '}') {
        return i + 1;
      } else if (quote == 0 && (next == '\'' || next == '"')) {
        quote = next;
      } else if (next == quote) {
        quote = 0;
      } else if (quote != 0 && next == '\\') {
        i++;
      }
    }
    throw PageFault.invalid(line, "this ${ is never closed. Look for a missing } or quote.");
  }

  static Part compile(String source, Libraries libraries, int line) {
    ExpressionGuard.check(source.substring(2, source.length() - 1), libraries, line);
    try {
      ELContext context = new Context(new Scopes(Map.of(), Beans.NONE, new Budget()), libraries);
      return new Part.Expression(
          line, source, FACTORY.createValueExpression(context, source, Object.class));
    } catch (ELException e) {
      String reason =
          e.getCause() == null ? e.getMessage() : "Look for a missing operator, value or bracket.";
      throw PageFault.invalid(line, source + " is not a valid expression. " + reason);
    }
  }

  static List<Part> inAttribute(String value, Libraries libraries, int line) {
    List<Part> parts = new ArrayList<>();
    int at = 0;
    for (int start = value.indexOf("${"); start >= 0; start = value.indexOf("${", at)) {
      if (value.startsWith("\\", start - 1)) {
        parts.add(new Part.Text(line, value.substring(at, start - 1) + "${"));
        at = start + 2;
      } else {
        if (start > at) {
          parts.add(new Part.Text(line, value.substring(at, start)));
        }
        at = end(value, start, line);
        parts.add(compile(value.substring(start, at), libraries, line));
      }
    }
    if (at < value.length()) {
      parts.add(new Part.Text(line, value.substring(at)));
    }
    return parts;
  }

  static @Nullable Object evaluate(Part.Expression expression, Scopes scopes) {
    try {
      return expression.compiled().getValue(new Context(scopes, null));
    } catch (ELException | IllegalArgumentException | ArithmeticException | ClassCastException e) {
      if (e.getCause() instanceof PageFault fault) {
        throw fault;
      }
      // Tomcat 10 lets the parser's exception through, and Tomcat 11 wraps it.
      String reason =
          e instanceof NumberFormatException || e.getCause() instanceof NumberFormatException
              ? "it needs a number where it has text. To join texts, use +=."
              : String.valueOf(e.getMessage()).replaceAll("class java\\.\\w+\\.", "");
      throw PageFault.error(expression.source() + " fails: " + reason);
    }
  }

  /** Converts by EL's rules, in which null is "", 0 or false. */
  static <T> T convert(@Nullable Object value, Class<T> type) {
    return FACTORY.coerceToType(value, type);
  }

  private static final class Context extends ELContext {
    private final Scopes scopes;
    private final @Nullable Libraries libraries;

    Context(Scopes scopes, @Nullable Libraries libraries) {
      this.scopes = scopes;
      this.libraries = libraries;
    }

    @Override
    public ELResolver getELResolver() {
      return scopes;
    }

    @Override
    public @Nullable FunctionMapper getFunctionMapper() {
      return libraries;
    }

    @Override
    public @Nullable VariableMapper getVariableMapper() {
      return null;
    }
  }
}
