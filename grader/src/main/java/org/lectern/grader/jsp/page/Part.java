package org.lectern.grader.jsp.page;

import jakarta.el.ValueExpression;
import java.util.List;
import java.util.Map;

/** A piece of a parsed page, or of an attribute's value. */
sealed interface Part {
  int line();

  record Text(int line, String text) implements Part {}

  record Expression(int line, String source, ValueExpression compiled) implements Part {}

  record Action(int line, Tag tag, Map<String, List<Part>> attributes, List<Part> body)
      implements Part {}

  /** What an include directive pasted in. */
  record Pasted(int line, String file, List<Part> body) implements Part {}
}
