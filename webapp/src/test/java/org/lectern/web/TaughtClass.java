package org.lectern.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.lectern.web.store.people.Role;

/**
 * A new class on the shared site, made through its pages. Close it: its assignments bind everyone
 * else on the site.
 */
public final class TaughtClass implements AutoCloseable {
  public static final String SQL = "EXERCISE:" + TestCourse.SQL;
  public static final String JAVA = "EXERCISE:" + TestCourse.JAVA;

  public final SignedIn instructor = SignedIn.as(Role.INSTRUCTOR);
  public final Guest browser = instructor.browser();
  public final String path = next(browser.post("classes", "name", "Plots <1>", "zone", "UTC"));

  /** Where a form that was accepted leads, as a path from the site's root. */
  public static String next(Guest.Reply reply) {
    assertThat(reply.status()).as(reply.html().text()).isEqualTo(303);
    return reply.header("Location").replaceFirst("^/learn/", "").replaceFirst("\\?.*", "");
  }

  /** So many hours from now, as a form has it. */
  public static String in(int hours) {
    return LocalDateTime.now(ZoneOffset.UTC).plusHours(hours).truncatedTo(ChronoUnit.MINUTES) + "";
  }

  public String code() {
    return browser.get(path + "/learners").texts(".join-code").get(0);
  }

  public SignedIn learner() {
    return join(SignedIn.as(Role.LEARNER));
  }

  public SignedIn join(SignedIn learner) {
    next(learner.browser().post("classes/join", "code", code()));
    return learner;
  }

  /** Posts the form of an assignment that opened two days ago and is due tomorrow. */
  public Guest.Reply assignment(String address, String... fields) {
    List<String> all = new ArrayList<>();
    for (int i = 0; i < fields.length; i += 2) {
      all.addAll(List.of(URLEncoder.encode(fields[i], UTF_8), fields[i + 1]));
    }
    // A form reads the first field of a name, so these are only defaults.
    all.addAll(List.of("title", "Homework", "opens", in(-48), "due", in(24)));
    return browser.post(address, all.toArray(String[]::new));
  }

  public String assign(String... fields) {
    return next(assignment(path + "/assignments/new", fields));
  }

  public Guest.Reply upload(byte[] file) {
    return multipart(path + "/roster", Map.of("domain", ""), file);
  }

  public Guest.Reply importRoster(Guest.Reply preview) {
    String packed = preview.html().select("[name=packed]").val();
    return multipart(path + "/roster/import", Map.of("domain", "", "packed", packed), new byte[0]);
  }

  private Guest.Reply multipart(String address, Map<String, String> fields, byte[] file) {
    String part = "--edge\r\nContent-Disposition: form-data; name=\"%s\"%s\r\n\r\n";
    StringBuilder head = new StringBuilder(part.formatted("csrf", "") + browser.csrf() + "\r\n");
    fields.forEach((name, value) -> head.append(part.formatted(name, "") + value + "\r\n"));
    head.append(part.formatted("file", "; filename=\"Übung <1>.csv\""));
    return browser.send(
        browser
            .request(address)
            .header("Content-Type", "multipart/form-data; boundary=edge")
            .POST(
                HttpRequest.BodyPublishers.concat(
                    HttpRequest.BodyPublishers.ofString(head.toString()),
                    HttpRequest.BodyPublishers.ofByteArray(file),
                    HttpRequest.BodyPublishers.ofString("\r\n--edge--\r\n"))));
  }

  @Override
  public void close() {
    next(browser.post(path + "/delete", "confirm", "Plots <1>"));
  }
}
