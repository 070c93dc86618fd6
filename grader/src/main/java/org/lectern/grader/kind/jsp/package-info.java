/**
 * Judges JSP views. {@link JspJudge} renders answer and solution with the {@link ModelGenerator} of
 * the {@link SampleModels} in model.json, compares their {@link HtmlOutline}s, and shrinks a model
 * on which they differ. {@link JspFeedback} makes the verdict.
 */
package org.lectern.grader.kind.jsp;
