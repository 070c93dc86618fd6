/**
 * Internal. Judges JSP views. {@link JspJudge} renders answer and solution (see page/) with the
 * {@link Variations} of the {@link Samples} in model.json, compares their {@link HtmlOutline}s, and
 * shrinks a model on which they differ. {@link Feedback} makes the verdict.
 */
package org.lectern.grader.jsp;
