package org.lectern.grader.course;

import java.util.List;

/**
 * A folder of lessons.
 *
 * @param part the heading that groups it with its neighbours in the contents, or empty
 */
public record Chapter(int number, String part, String title, List<Lesson> lessons) {}
