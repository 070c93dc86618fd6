package org.lectern.grader.runtime.container.jsp;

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
final class ElExpressions {
  private static final ExpressionFactory FACTORY = new ExpressionFactoryImpl();

  private ElExpressions() {}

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
    throw JspPageException.invalid(line, "this ${ is never closed. Look for a missing } or quote.");
  }

  static JspNode compile(String source, TagLibraries libraries, int line) {
    ExpressionGuard.check(source.substring(2, source.length() - 1), libraries, line);
    try {
      ELContext context =
          new Context(
              new PageScopes(PageRequest.of(Map.of()), BeanResolver.NONE, new RenderBudget()),
              libraries);
      return new JspNode.Expression(
          line, source, FACTORY.createValueExpression(context, source, Object.class));
    } catch (ELException e) {
      String reason =
          e.getCause() == null ? e.getMessage() : "Look for a missing operator, value or bracket.";
      throw JspPageException.invalid(line, source + " is not a valid expression. " + reason);
    }
  }

  static List<JspNode> inAttribute(String value, TagLibraries libraries, int line) {
    List<JspNode> parts = new ArrayList<>();
    int at = 0;
    for (int start = value.indexOf("${"); start >= 0; start = value.indexOf("${", at)) {
      if (value.startsWith("\\", start - 1)) {
        parts.add(new JspNode.Text(line, value.substring(at, start - 1) + "${"));
        at = start + 2;
      } else {
        if (start > at) {
          parts.add(new JspNode.Text(line, value.substring(at, start)));
        }
        at = end(value, start, line);
        parts.add(compile(value.substring(start, at), libraries, line));
      }
    }
    if (at < value.length()) {
      parts.add(new JspNode.Text(line, value.substring(at)));
    }
    return parts;
  }

  static @Nullable Object evaluate(JspNode.Expression expression, PageScopes scopes) {
    try {
      return expression.compiled().getValue(new Context(scopes, null));
    } catch (ELException | IllegalArgumentException | ArithmeticException | ClassCastException e) {
      if (e.getCause() instanceof JspPageException fault) {
        throw fault;
      }
      // Tomcat 10 lets the parser's exception through, and Tomcat 11 wraps it.
      String reason =
          e instanceof NumberFormatException || e.getCause() instanceof NumberFormatException
              ? "it needs a number where it has text. To join texts, use +=."
              : String.valueOf(e.getMessage()).replaceAll("class java\\.\\w+\\.", "");
      throw JspPageException.error(expression.source() + " fails: " + reason);
    }
  }

  /** Converts by EL's rules, in which null is "", 0 or false. */
  static <T> T convert(@Nullable Object value, Class<T> type) {
    return FACTORY.coerceToType(value, type);
  }

  private static final class Context extends ELContext {
    private final PageScopes scopes;
    private final @Nullable TagLibraries libraries;

    Context(PageScopes scopes, @Nullable TagLibraries libraries) {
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
