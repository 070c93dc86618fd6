package org.lectern.grader.kind.jsp;

import java.util.List;
import org.lectern.grader.course.ExerciseOptions;

/**
 * The front matter of a JSP exercise.
 *
 * @param keep the parts of the model that are never varied
 */
record JspOptions(List<String> keep) implements ExerciseOptions {}
