package org.lectern.web.store.lti;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.lectern.web.store.classes.Classroom;

/**
 * The LMS's course that a class is connected to.
 *
 * @param active when someone last came from it, or a score last changed
 * @param rosterRead null if the roster has never been read
 * @param seekUntil until when the LMS may get new columns for links that were chosen
 */
public record LmsCourse(
    Classroom room,
    LmsCourseId id,
    String title,
    LmsServices services,
    Instant active,
    Instant rosterDue,
    @Nullable Instant rosterRead,
    String rosterProblem,
    Instant columnsDue,
    Instant seekUntil,
    String columnsProblem) {}
