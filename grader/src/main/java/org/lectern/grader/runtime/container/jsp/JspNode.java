package org.lectern.grader.runtime.container.jsp;

import jakarta.el.ValueExpression;
import java.util.List;
import java.util.Map;

/** A piece of a parsed page, or of an attribute's value. */
sealed interface JspNode {
  int line();

  record Text(int line, String text) implements JspNode {}

  record Expression(int line, String source, ValueExpression compiled) implements JspNode {}

  record Action(int line, JspTag tag, Map<String, List<JspNode>> attributes, List<JspNode> body)
      implements JspNode {}

  /** What an include directive pasted in. */
  record Pasted(int line, String file, List<JspNode> body) implements JspNode {}
}
