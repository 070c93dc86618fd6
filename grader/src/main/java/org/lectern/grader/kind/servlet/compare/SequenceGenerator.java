package org.lectern.grader.kind.servlet.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.lectern.grader.kind.shared.RequestOptions;
import org.lectern.grader.runtime.browser.headless.BrowserRequest;
import org.lectern.grader.runtime.browser.headless.Damage;
import org.lectern.grader.runtime.browser.headless.FormControl;
import org.lectern.grader.runtime.browser.headless.FormToken;
import org.lectern.grader.runtime.browser.headless.Page;
import org.lectern.grader.runtime.browser.headless.SiteStep;

/**
 * Makes sequences of steps from the tests' own. Starting a site costs more than a request, so one
 * sequence holds many variations of a request.
 */
final class SequenceGenerator {
  private static final int MAX_VARIATIONS = 72;

  /** A request that is acted on costs most: it writes, and leads to another page. */
  private static final int MAX_ACCEPTED = 24;

  private static final int REPEATS = 7;
  private static final int MAX_PAGES = 3;
  private static final int MAX_OTHERS = 4;

  /** Tests number their visitors from 0. These are new ones. */
  private static final int STRANGER = 1_000;

  private static final int OTHER = 2_000;
  private static final String SESSION = "JSESSIONID";

  private final KnownRequests known;
  private final FieldValues values;
  private final RequestOptions options;
  private final SiteRunner solution;
  private final List<List<SiteStep>> sequences = new ArrayList<>();

  SequenceGenerator(
      KnownRequests known, FieldValues values, RequestOptions options, SiteRunner solution) {
    this.known = known;
    this.values = values;
    this.options = options;
    this.solution = solution;
  }

  /** The most telling come first. */
  List<List<SiteStep>> all() {
    List<KnownRequests.Sent> typical = known.typical();
    List<KnownRequests.Sent> withFields =
        typical.stream().filter(sent -> !sent.request().names().isEmpty()).toList();
    withFields.forEach(sent -> varyFields(sent, MAX_VARIATIONS / withFields.size()));
    typical.forEach(this::forge);
    typical.forEach(this::visitAsOthers);
    interleaveTests();
    typical.stream().filter(sent -> isPost(sent.step())).limit(1).forEach(this::damageCookies);
    typical.stream()
        .filter(sent -> isPost(sent.step()))
        .forEach(
            sent -> sequences.add(join(sent.before(), Collections.nCopies(REPEATS, sent.step()))));
    return sequences.stream().distinct().toList();
  }

  /**
   * The requests that the solution acts on get a sequence of their own, or they would hide others.
   */
  private void varyFields(KnownRequests.Sent sent, int most) {
    int visitor = sent.step().visitor();
    List<SiteStep> refused = new ArrayList<>(sent.before());
    List<SiteStep> accepted = new ArrayList<>(sent.before());
    List<String> tables = null;
    int acted = 0;
    for (BrowserRequest request : values.around(sent.request()).stream().limit(most).toList()) {
      tables = tables == null ? startSolution(sent.before()) : tables;
      SiteStep step = new SiteStep.Send(visitor, request);
      SiteRunner.Result result = solution.take(step);
      Page page = result.page();
      if (page != null
          && !page.redirected()
          && page.status() < 500
          && result.changes().equals(tables)) {
        refused.add(step);
        continue;
      }
      tables = null;
      if (page != null && page.status() < 500 && acted++ < MAX_ACCEPTED) {
        // A log-in may replace the token, so a form that needs no other step is opened again.
        if (hasToken(request) && sent.before().size() == 1 && accepted.size() > 1) {
          accepted.addAll(sent.before());
        }
        accepted.add(step);
      }
    }
    for (List<SiteStep> sequence : List.of(refused, accepted)) {
      if (sequence.size() > sent.before().size()) {
        sequences.add(
            isPost(sent.step()) ? join(sequence, look(visitor), look(STRANGER)) : sequence);
      }
    }
  }

  private List<String> startSolution(List<SiteStep> steps) {
    solution.restart();
    List<String> tables = List.of();
    for (SiteStep step : steps) {
      tables = solution.take(step).changes();
    }
    return tables;
  }

  /**
   * Sends the request as a stranger, and with each token missing, damaged, or another visitor's.
   */
  private void forge(KnownRequests.Sent sent) {
    int visitor = sent.step().visitor();
    BrowserRequest request = sent.request();
    List<SiteStep> forged = new ArrayList<>();
    for (FormControl field :
        request.entries().filter(each -> each.value() instanceof FormToken).toList()) {
      String name = field.name();
      forged.add(new SiteStep.Send(visitor, request.without(name)));
      for (Damage damage : Damage.values()) {
        if (damage != Damage.NONE) {
          forged.add(
              new SiteStep.Send(visitor, request.withValue(name, new FormToken(null, damage))));
        }
      }
      forged.addAll(repeated(sent.before(), visitor, OTHER));
      forged.add(
          new SiteStep.Send(visitor, request.withValue(name, new FormToken(OTHER, Damage.NONE))));
      // A session that has no token yet must not match a text that stands for none.
      forged.add(new SiteStep.Send(STRANGER + 1, request.withValue(name, "")));
      forged.add(new SiteStep.Send(STRANGER + 2, request.withValue(name, "null")));
      forged.add(
          new SiteStep.Send(
              STRANGER + 3, request.withValue(name, new FormToken(visitor, Damage.NONE))));
    }
    if (!forged.isEmpty() || sent.before().stream().anyMatch(SequenceGenerator::isPost)) {
      // A stranger who has looked around has a session, but no rights.
      List<SiteStep> stranger = join(look(STRANGER), List.of(sent.step().by(STRANGER)));
      sequences.add(
          join(sent.before(), forged, stranger, isPost(sent.step()) ? look(visitor) : List.of()));
    }
  }

  /**
   * Changes a step that leads up to the request, such as who logs in, and names each thing there
   * is.
   */
  private void visitAsOthers(KnownRequests.Sent sent) {
    List<SiteStep> requests = new ArrayList<>();
    for (FormControl field : sent.request().entries().toList()) {
      List<String> existing = values.existing(field);
      if (existing.size() > 2 && requests.isEmpty()) {
        existing.forEach(
            value ->
                requests.add(
                    new SiteStep.Send(
                        sent.step().visitor(), sent.request().withValue(field.name(), value))));
      }
    }
    List<SiteStep> ending = requests.isEmpty() ? List.of(sent.step()) : requests;
    for (int i = 0; i < sent.before().size(); i++) {
      if (sent.before().get(i) instanceof SiteStep.Send step
          && isPost(step)
          && !known.isOwn(step.request())) {
        for (FormControl field : step.request().entries().toList()) {
          for (String value : others(field)) {
            List<SiteStep> before = new ArrayList<>(sent.before());
            before.set(
                i,
                new SiteStep.Send(step.visitor(), step.request().withValue(field.name(), value)));
            sequences.add(join(before, ending));
          }
        }
      }
    }
  }

  private List<String> others(FormControl field) {
    return known.storedBeside(field.text(), field.name()).stream()
        .filter(
            value -> !value.equalsIgnoreCase(field.text()) && options.allows(field.name(), value))
        .limit(MAX_OTHERS)
        .toList();
  }

  /** Two tests take turns on one site, which shows what is shared that should not be. */
  private void interleaveTests() {
    List<List<SiteStep>> tests = known.tests();
    for (int i = 0; i < tests.size(); i += 2) {
      List<SiteStep> one = tests.get(i);
      List<SiteStep> other =
          tests.get((i + 1) % tests.size()).stream().map(SequenceGenerator::apart).toList();
      List<SiteStep> both = new ArrayList<>();
      for (int at = 0; at < Math.max(one.size(), other.size()); at++) {
        both.addAll(one.subList(Math.min(at, one.size()), Math.min(at + 1, one.size())));
        both.addAll(other.subList(Math.min(at, other.size()), Math.min(at + 1, other.size())));
      }
      sequences.add(both);
    }
  }

  /** The step among other visitors than the tests have. */
  private static SiteStep apart(SiteStep step) {
    if (step instanceof SiteStep.CopyCookie copy) {
      return new SiteStep.CopyCookie(
          copy.visitor() + OTHER, copy.name(), copy.owner() + OTHER, copy.damage());
    } else if (step instanceof SiteStep.Send send) {
      return new SiteStep.Send(
          send.visitor() + OTHER,
          send.request()
              .map(
                  field ->
                      field.value() instanceof FormToken token && token.owner() != null
                          ? new FormControl(
                              field.name(),
                              new FormToken(token.owner() + OTHER, token.damage()),
                              true)
                          : field));
    }
    return step.by(step.visitor() + OTHER);
  }

  /** Each new visitor gets a copy of a cookie. The container alone reads the session's cookie. */
  private void damageCookies(KnownRequests.Sent sent) {
    List<SiteStep> steps = new ArrayList<>();
    int thief = STRANGER;
    for (String name : known.cookies()) {
      List<Damage> damages =
          name.equals(SESSION) ? List.of(Damage.NONE, Damage.CUT) : List.of(Damage.values());
      for (Damage damage : options.ignoresCookie(name) ? List.<Damage>of() : damages) {
        thief++;
        steps.add(new SiteStep.CopyCookie(thief, name, sent.step().visitor(), damage));
        steps.addAll(look(thief));
      }
    }
    // Another part of a site may keep the same text in a cookie with a similar name.
    for (FormControl field : sent.request().entries().toList()) {
      if (known.cookies().contains(field.name()) && field.text().matches("\\w+")) {
        thief++;
        steps.add(new SiteStep.SetCookie(thief, "old" + field.name(), field.text()));
        steps.add(new SiteStep.SetCookie(thief, field.name() + "2", field.text()));
        steps.addAll(look(thief));
      }
    }
    if (!steps.isEmpty()) {
      sequences.add(join(sent.before(), List.of(sent.step()), steps));
    }
  }

  /** The learner's own pages come first. */
  private List<SiteStep> look(int visitor) {
    return known.pages().stream()
        .sorted(Comparator.comparing(request -> !known.isOwn(request)))
        .limit(MAX_PAGES)
        .<SiteStep>map(request -> new SiteStep.Send(visitor, request))
        .toList();
  }

  private static List<SiteStep> repeated(List<SiteStep> steps, int visitor, int other) {
    return steps.stream()
        .filter(step -> step.visitor() == visitor)
        .map(step -> step.by(other))
        .toList();
  }

  private static boolean hasToken(BrowserRequest request) {
    return request.entries().anyMatch(field -> field.value() instanceof FormToken);
  }

  private static boolean isPost(SiteStep step) {
    return step instanceof SiteStep.Send send && send.request().method().equals("POST");
  }

  @SafeVarargs
  private static List<SiteStep> join(List<SiteStep>... parts) {
    List<SiteStep> steps = new ArrayList<>();
    for (List<SiteStep> part : parts) {
      steps.addAll(part);
    }
    return steps;
  }
}
