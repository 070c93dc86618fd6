package org.lectern.grader.kind.servlet.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.shared.compare.Discrepancy;
import org.lectern.grader.runtime.browser.headless.SiteStep;
import org.lectern.grader.runtime.database.jdbc.JdbcServer;
import org.lectern.grader.runtime.jvm.run.JavaLiterals;
import org.lectern.grader.runtime.jvm.run.RunFailure;
import org.lectern.grader.verdict.Status;

/**
 * How an answer differs from the solution at one step.
 *
 * @param what goes after "your site"
 * @param failure what the answer threw, if it did
 */
record Mismatch(String what, String expected, String actual, @Nullable RunFailure failure) {
  static final String WRONG_STATUS = "gives the wrong response";

  Mismatch(String what, String expected, String actual) {
    this(what, expected, actual, null);
  }

  static Mismatch threw(RunFailure failure) {
    return new Mismatch(failure.sentence(), "", "", failure);
  }

  boolean isOfStatus() {
    return what.equals(WRONG_STATUS);
  }

  /** Tells the learner of the steps, the last of which shows the difference. */
  Discrepancy after(List<SiteStep> steps) {
    List<Integer> visitors =
        steps.stream().map(SiteStep::visitor).filter(number -> number >= 0).distinct().toList();
    List<String> lines = new ArrayList<>();
    for (SiteStep step : steps) {
      int number = visitors.indexOf(step.visitor()) + 1;
      String who = visitors.size() > 1 && number > 0 ? "Visitor " + number + ": " : "";
      lines.add(who + describe(step, visitors));
    }
    String requests = String.join("\n", lines);
    String opening = steps.size() == 1 ? "On this request" : "On the last of these requests";
    if (failure != null) {
      return new Discrepancy(
          failure.status(),
          opening + ", your site " + what,
          Discrepancy.example(requests, requests.indent(2).stripTrailing()),
          JdbcServer.explain(failure),
          failure.position());
    }
    String shown = requests + "\nexpected: " + expected + "\nyours:    " + actual;
    return new Discrepancy(
        Status.INCORRECT,
        opening + ", your site " + what + ":",
        Discrepancy.example(requests, shown.indent(2).stripTrailing()),
        "",
        null);
  }

  private static String describe(SiteStep step, List<Integer> visitors) {
    if (step instanceof SiteStep.Send send) {
      return send.request().toString();
    } else if (step instanceof SiteStep.SetCookie cookie) {
      return "sets the cookie " + cookie.name() + " to " + JavaLiterals.of(cookie.value());
    } else if (step instanceof SiteStep.CopyCookie copy) {
      String whose =
          copy.owner() == copy.visitor()
              ? "their own"
              : "Visitor " + (visitors.indexOf(copy.owner()) + 1) + "'s";
      return "uses " + whose + " cookie " + copy.name() + copy.damage().words();
    } else if (step instanceof SiteStep.SetHeader header) {
      return "sets the header " + header.name() + " to " + JavaLiterals.of(header.value());
    } else if (step instanceof SiteStep.Wait wait) {
      return String.format(Locale.ROOT, "%,d seconds pass", wait.time().toSeconds());
    }
    return "closes the browser and opens it again";
  }
}
