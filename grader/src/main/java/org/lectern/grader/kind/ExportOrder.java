package org.lectern.grader.kind;

import java.util.List;
import org.lectern.grader.text.AnswerFiles;

/**
 * What goes into a project, besides the exercise's own files.
 *
 * @param task Markdown, for the README
 * @param withChecks whether tests that learners do not otherwise read may go in. Hidden ones never
 *     do.
 * @param notes what the README should say of where the code comes from, or of what is left out
 */
public record ExportOrder(
    String title, String task, AnswerFiles code, boolean withChecks, List<String> notes) {}
