package org.lectern.web.teach.assignment;

import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.lectern.web.http.HttpReply;
import org.lectern.web.http.JspView;
import org.lectern.web.teach.route.ClassForm;
import org.lectern.web.teach.route.ClassRequest;
import org.lectern.web.teach.route.SuccessNotice;

/** Copies a class for another term. */
public record ClassCopyForm(TaskCatalogue catalogue) {
  /** The page. {@code first} is when the first assignment opens, or null if there is none. */
  public record ClassCopyView(@Nullable Instant first, ClassForm typed) {}

  public HttpReply show(ClassRequest request) {
    return new JspView(
        "teach/assignment/copy", new ClassCopyView(firstOpening(request), ClassForm.blank()));
  }

  public HttpReply copy(ClassRequest request) {
    ClassForm typed = ClassForm.from(request.form());
    String name = typed.name("name");
    Instant first = firstOpening(request);
    long days =
        first == null ? 0 : daysFrom(LocalDate.ofInstant(first, request.room().zone()), typed);
    if (!typed.valid()) {
      return new JspView(422, "teach/assignment/copy", new ClassCopyView(first, typed));
    }
    return SuccessNotice.COPIED.showAt(
        request.once(
            () ->
                request
                    .teaching()
                    .copies()
                    .copy(
                        request.room(), name, request.account().id(), days, catalogue::fingerprint)
                    .path()));
  }

  private static long daysFrom(LocalDate old, ClassForm typed) {
    try {
      LocalDate start = LocalDate.parse(typed.text("start"));
      if (start.getYear() < 2000 || start.getYear() > 2199) {
        typed.refuse("start", "Give a year from 2000 to 2199.");
      }
      return ChronoUnit.DAYS.between(old, start);
    } catch (DateTimeParseException e) {
      typed.refuse("start", "Give a date, such as 2030-01-31.");
      return 0;
    }
  }

  private static @Nullable Instant firstOpening(ClassRequest request) {
    return request.teaching().assignments().of(request.room()).stream()
        .map(assignment -> assignment.terms().opens())
        .min(Comparator.naturalOrder())
        .orElse(null);
  }
}
