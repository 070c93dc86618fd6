package org.lectern.web.teach.exam;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.web.http.NetworkList;
import org.lectern.web.http.RemoteClient;
import org.lectern.web.store.classes.Assignment;
import org.lectern.web.store.classes.AssignmentResult;
import org.lectern.web.store.scoring.AssignmentTerms;
import org.lectern.web.store.scoring.ExamSettings;
import org.lectern.web.store.scoring.ExamTerms;
import org.lectern.web.teach.route.ClassForm;
import org.lectern.web.teach.route.ClassRequest;

/** The part of the assignment's form that makes it an exam. */
public final class ExamFields {
  private static final int MOST_MINUTES = 7 * 24 * 60;
  private static final int LONGEST_CODE = 200;
  private static final int LONGEST_NETWORKS = 2000;
  private static final String TICKED = "on";
  private static final ExamSettings USUAL =
      new ExamSettings(0, ExamSettings.Feedback.NOTHING, "", "");

  private ExamFields() {}

  /** Adds the stored values to a form. */
  public static void show(ClassForm typed, @Nullable ExamTerms exam) {
    ExamSettings settings = exam == null ? USUAL : exam.settings();
    typed
        .with("exam", exam == null ? "" : TICKED)
        .with("examMinutes", settings.minutes() == 0 ? "" : settings.minutes())
        .with("examFeedback", settings.feedback())
        .with("examCode", settings.code())
        .with("examNetworks", settings.networks());
  }

  /** Keeps what was typed, for a form that comes back before all of it was read. */
  public static void keep(ClassForm typed) {
    Stream.of("examMinutes", "examFeedback", "examCode", "examNetworks").forEach(typed::text);
  }

  /** Returns the terms, as an exam's if the form says so. What is wrong is marked in the form. */
  public static AssignmentTerms read(
      ClassRequest request, ClassForm typed, AssignmentTerms terms, @Nullable Assignment old) {
    ExamSettings settings = typed.text("exam").isEmpty() ? null : settings(request, typed);
    if (old != null) {
      protectScores(request, typed, old, settings);
    }
    return settings == null ? terms : terms.asExam(ExamTerms.of(settings));
  }

  private static ExamSettings settings(ClassRequest request, ClassForm typed) {
    String code = typed.text("examCode");
    if (code.length() > LONGEST_CODE) {
      typed.refuse("examCode", "Use at most " + LONGEST_CODE + " characters.");
    }
    return new ExamSettings(
        typed.wholeNumber("examMinutes", 1, MOST_MINUTES),
        feedback(typed),
        code,
        networks(request, typed));
  }

  private static ExamSettings.Feedback feedback(ClassForm typed) {
    String word = typed.text("examFeedback");
    for (ExamSettings.Feedback feedback : ExamSettings.Feedback.values()) {
      if (feedback.name().equals(word)) {
        return feedback;
      }
    }
    if (!word.isEmpty()) {
      typed.refuse("examFeedback", "Choose one from the list.");
    }
    return USUAL.feedback();
  }

  private static String networks(ClassRequest request, ClassForm typed) {
    NetworkList networks = NetworkList.of(typed.text("examNetworks"));
    if (networks.toString().length() > LONGEST_NETWORKS) {
      typed.refuse("examNetworks", "Use at most " + LONGEST_NETWORKS + " characters.");
      return "";
    }
    networks
        .unreadable()
        .ifPresent(
            entry ->
                typed.refuse(
                    "examNetworks",
                    "\""
                        + entry
                        + "\" is no network. Write one as 192.0.2.0/24, or give a single address."));
    RemoteClient.hops(request.http()).stream()
        .skip(1)
        .filter(proxy -> !networks.admits(proxy))
        .forEach(
            proxy ->
                typed.refuse(
                    "examNetworks",
                    "Requests reach Lectern through a proxy at "
                        + proxy
                        + ". Add that address too, or nobody can start."));
    return networks.toString();
  }

  /** Refuses a change that would make other answers count than the learners were told. */
  private static void protectScores(
      ClassRequest request, ClassForm typed, Assignment old, @Nullable ExamSettings wanted) {
    ExamTerms was = old.terms().exam();
    if (was == null) {
      if (wanted != null
          && request.teaching().gradebooks().of(request.room(), List.of(old)).column(0).stream()
              .anyMatch(AssignmentResult::begun)) {
        typed.refuse(
            "exam",
            "Learners have already answered, and an exam would not count their answers. Set a new assignment.");
      }
    } else if (request.teaching().sittings().of(old.id()).values().stream()
        .anyMatch(sitting -> sitting.started() != null)) {
      if (wanted == null) {
        typed.refuse("exam", "Learners have already started, so this stays an exam.");
      } else if (was.tellsNothing() != (wanted.feedback() == ExamSettings.Feedback.NOTHING)) {
        typed.refuse(
            "examFeedback",
            "Learners have already started, and this would change which answers count. To show verdicts, release the results.");
      }
    }
  }
}
