package org.lectern.grader.kind.servlet.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lectern.grader.runtime.browser.headless.BrowserRequest;
import org.lectern.grader.runtime.browser.headless.FormControl;
import org.lectern.grader.runtime.browser.headless.Page;
import org.lectern.grader.runtime.browser.headless.PageContents;
import org.lectern.grader.runtime.browser.headless.RecordedTest;
import org.lectern.grader.runtime.browser.headless.SiteStep;
import org.lectern.grader.runtime.database.jdbc.JdbcServer;

/** What the tests send to the solution, and what its pages offer. It shows what the task covers. */
final class KnownRequests {
  private static final int MAX_VALUES = 7;
  private static final Pattern MAPPING = Pattern.compile("@WebServlet\\s*\\(([^)]*)\\)");
  private static final Pattern ADDRESS = Pattern.compile("\"(/[^\"]*)\"");

  /**
   * A request of a test.
   *
   * @param before the test's steps up to it
   * @param status that of the page on which the visitor ended up
   */
  record Sent(List<SiteStep> before, SiteStep.Send step, int status) {
    BrowserRequest request() {
      return step.request();
    }
  }

  private final List<List<SiteStep>> tests = new ArrayList<>();
  private final List<Sent> sent = new ArrayList<>();
  private final Map<String, Set<String>> offered = new HashMap<>();
  private final Set<String> cookies = new TreeSet<>();
  private final List<String> ownAddresses = new ArrayList<>();
  private final List<List<Map<String, String>>> tables;

  KnownRequests(List<RecordedTest> recorded, String solution, String address) {
    tables = JdbcServer.sampleTables();
    ownAddresses.add(address);
    MAPPING
        .matcher(solution)
        .results()
        .flatMap(mapping -> ADDRESS.matcher(mapping.group(1)).results())
        .forEach(found -> ownAddresses.add(found.group(1)));
    for (RecordedTest test : recorded) {
      List<SiteStep> steps = new ArrayList<>();
      for (RecordedTest.Exchange exchange : test.exchanges()) {
        Page page = exchange.page();
        if (page != null && exchange.step() instanceof SiteStep.Send send) {
          sent.add(new Sent(List.copyOf(steps), send, page.status()));
          learnFrom(page);
        }
        steps.add(exchange.step());
      }
      if (!steps.isEmpty()) {
        tests.add(steps);
      }
    }
  }

  private void learnFrom(Page page) {
    for (FormControl field : PageContents.offered(page)) {
      offered.computeIfAbsent(field.name(), name -> new LinkedHashSet<>()).add(field.text());
    }
    Stream.ofNullable(page.first().header("Set-Cookie"))
        .flatMap(String::lines)
        .forEach(header -> cookies.add(header.split("=", 2)[0]));
  }

  List<List<SiteStep>> tests() {
    return tests;
  }

  /** The names of the cookies that the solution sets. */
  Set<String> cookies() {
    return cookies;
  }

  Set<String> fieldNames() {
    return sent.stream()
        .flatMap(each -> each.request().names().stream())
        .collect(Collectors.toSet());
  }

  /** Whether the learner writes the servlet that answers a request. Others are given. */
  boolean isOwn(BrowserRequest request) {
    return ownAddresses.stream()
        .anyMatch(
            address ->
                address.equals("/")
                    || request
                        .path()
                        .matches(
                            Pattern.quote(address)
                                .replace("/*", "\\E(/.*)?\\Q")
                                .replace("*.", "\\E.*\\Q.")));
  }

  /** The requests to vary: for each form of the learner's, the fullest one that succeeded. */
  List<Sent> typical() {
    List<Sent> chosen = new ArrayList<>();
    sent.stream()
        .filter(each -> isOwn(each.request()))
        .sorted(
            Comparator.comparing((Sent each) -> each.status() >= 400)
                .thenComparing(each -> -each.request().names().size()))
        .forEach(
            each -> {
              if (chosen.stream().noneMatch(other -> covers(other.request(), each.request()))) {
                chosen.add(each);
              }
            });
    return chosen;
  }

  private static boolean covers(BrowserRequest one, BrowserRequest other) {
    return one.endpoint().equals(other.endpoint()) && one.names().containsAll(other.names());
  }

  /** One request for each page that the tests open. They show what a site has remembered. */
  List<BrowserRequest> pages() {
    Map<String, BrowserRequest> byPath = new LinkedHashMap<>();
    sent.stream()
        .filter(each -> each.request().method().equals("GET") && each.status() < 400)
        .filter(each -> !each.request().path().endsWith(".html"))
        .forEach(each -> byPath.putIfAbsent(each.request().path(), each.request()));
    return List.copyOf(byPath.values());
  }

  /** Whether a test sends such a request without the field. */
  boolean mayLack(BrowserRequest request, String field) {
    return like(request).anyMatch(other -> !other.names().contains(field));
  }

  /** Whether a test sends such a request with several values of the field. */
  boolean mayRepeat(BrowserRequest request, String field) {
    return like(request)
        .anyMatch(other -> other.entries().filter(entry -> entry.name().equals(field)).count() > 1);
  }

  /**
   * The values of a column such as {@code password_hash}, which a thief could send as the field.
   */
  List<String> storedFormsOf(String field) {
    return tables.stream()
        .flatMap(List::stream)
        .flatMap(row -> row.entrySet().stream())
        .filter(cell -> cell.getKey().startsWith(field + "_hash"))
        .map(Map.Entry::getValue)
        .distinct()
        .limit(MAX_VALUES)
        .toList();
  }

  /** The texts and files that tests send in this field of such a request. */
  List<Object> tested(BrowserRequest request, String field) {
    return like(request)
        .flatMap(BrowserRequest::entries)
        .filter(entry -> entry.name().equals(field))
        .map(FormControl::value)
        .distinct()
        .toList();
  }

  /** Values from the pages' links and forms. */
  List<String> offered(String field) {
    return offered.getOrDefault(field, Set.of()).stream()
        .filter(value -> !value.isBlank() && value.length() <= 40)
        .limit(MAX_VALUES)
        .toList();
  }

  /** Values from a column that has this value, and so seems to be what the field names. */
  List<String> storedBeside(String value, String field) {
    for (List<Map<String, String>> table : tables) {
      for (Map<String, String> row : table) {
        for (Map.Entry<String, String> cell : row.entrySet()) {
          // A number is in many columns by chance.
          if (cell.getValue().equalsIgnoreCase(value)
              && (!value.matches("[\\d.]*") || cell.getKey().equalsIgnoreCase(field))) {
            return table.stream()
                .flatMap(other -> Stream.ofNullable(other.get(cell.getKey())))
                .distinct()
                .limit(MAX_VALUES)
                .toList();
          }
        }
      }
    }
    return List.of();
  }

  private Stream<BrowserRequest> like(BrowserRequest request) {
    return sent.stream()
        .map(Sent::request)
        .filter(other -> other.endpoint().equals(request.endpoint()));
  }
}
