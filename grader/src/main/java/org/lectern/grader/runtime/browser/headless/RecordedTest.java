package org.lectern.grader.runtime.browser.headless;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the browsers of one test did, as steps that do not depend on the site's secrets. */
public final class RecordedTest {
  private static final Pattern SECRET = Pattern.compile("[\\w+/=:.-]{16,}");

  /** A step, and the page that it led to. */
  public record Exchange(SiteStep step, @Nullable Page page) {}

  private final List<Exchange> exchanges = new ArrayList<>();

  void add(SiteStep step, @Nullable Page page) {
    exchanges.add(new Exchange(step, page));
  }

  /** The requests as they were sent. */
  public Stream<BrowserRequest> requests() {
    return exchanges.stream()
        .flatMap(
            each ->
                each.step() instanceof SiteStep.Send send
                    ? Stream.of(send.request())
                    : Stream.empty());
  }

  /** The steps in order. A {@link FormToken} stands for each secret that a page had given out. */
  public List<Exchange> exchanges() {
    List<Exchange> result = new ArrayList<>();
    Set<Object> chosen = new HashSet<>();
    for (Exchange exchange : exchanges) {
      SiteStep step = exchange.step();
      if (step instanceof SiteStep.Send send) {
        BrowserRequest request =
            send.request().map(field -> symbolic(field, send.visitor(), result, chosen));
        request.entries().forEach(field -> chosen.add(field.value()));
        step = new SiteStep.Send(send.visitor(), request);
      }
      result.add(new Exchange(step, exchange.page()));
    }
    return result;
  }

  /** A text that a visitor has chosen is no secret, even if a page repeats it in a hidden field. */
  private static FormControl symbolic(
      FormControl field, int sender, List<Exchange> earlier, Set<Object> chosen) {
    if (field.value() instanceof String text
        && SECRET.matcher(text).matches()
        && !chosen.contains(text)) {
      for (int i = earlier.size() - 1; i >= 0; i--) {
        Page page = earlier.get(i).page();
        int owner = earlier.get(i).step().visitor();
        if (page != null && PageContents.hidden(page, field.name()).contains(text)) {
          FormToken token = owner == sender ? FormToken.OWN : new FormToken(owner, Damage.NONE);
          return new FormControl(field.name(), token, owner != sender);
        }
      }
    }
    return new FormControl(field.name(), field.value(), true);
  }
}
