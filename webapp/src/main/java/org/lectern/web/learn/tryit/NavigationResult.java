package org.lectern.web.learn.tryit;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.web.learn.result.OutputView;

/**
 * The result of a click or of sending a form.
 *
 * @param method that of the last request for the page, after any redirects
 * @param page the learner's HTML, which only the sandboxed frame may render; null if there is none
 * @param response what the last request was answered with, for a script that asked; otherwise null
 * @param realm what the site wants a name and password for, if it asked by Basic authentication
 * @param trouble the first failure on the way
 * @param notes what else the learner should know
 */
public record NavigationResult(
    String method,
    String target,
    @Nullable String page,
    @Nullable Fetched response,
    @Nullable String realm,
    List<LoggedExchange> exchanges,
    @Nullable OutputView trouble,
    List<String> notes) {
  /** A response as {@code fetch} gets it. */
  public record Fetched(int status, String type, String base64Body) {}

  /** With these notes before its own. */
  NavigationResult withNotes(List<String> first) {
    List<String> all = Stream.concat(first.stream(), notes.stream()).toList();
    return new NavigationResult(method, target, page, response, realm, exchanges, trouble, all);
  }
}
