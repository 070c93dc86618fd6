package org.lectern.grader.runtime.browser.headless;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.http.FormField;
import org.lectern.grader.runtime.http.RequestTargets;
import org.lectern.grader.runtime.http.SiteVisit;

/** A request that a browser is about to make. */
public record BrowserRequest(
    String method,
    String path,
    List<FormControl> query,
    List<FormControl> body,
    boolean multipart) {
  private static final String BOUNDARY = "----LecternFormBoundary7MA4YWxk";

  static BrowserRequest get(String target, List<FormControl> fields) {
    List<FormControl> query = new ArrayList<>(queryOf(target));
    query.addAll(fields);
    return new BrowserRequest("GET", RequestTargets.path(target), query, List.of(), false);
  }

  static BrowserRequest post(String target, List<FormControl> fields, boolean multipart) {
    return new BrowserRequest(
        "POST", RequestTargets.path(target), queryOf(target), fields, multipart);
  }

  private static List<FormControl> queryOf(String target) {
    return FormField.decode(
            target.substring(Math.min(target.length(), RequestTargets.path(target).length() + 1)))
        .stream()
        .map(field -> new FormControl(field.name(), field.value(), true))
        .toList();
  }

  public Stream<FormControl> entries() {
    return Stream.concat(query.stream(), body.stream());
  }

  /** Such as {@code POST /sign}. */
  public String endpoint() {
    return method + " " + path;
  }

  public List<String> names() {
    return entries().map(FormControl::name).distinct().toList();
  }

  /** The same, but with each field changed. A field that becomes null is left out. */
  public BrowserRequest map(Function<FormControl, @Nullable FormControl> change) {
    UnaryOperator<List<FormControl>> all =
        entries ->
            entries.stream().flatMap(entry -> Stream.ofNullable(change.apply(entry))).toList();
    return new BrowserRequest(method, path, all.apply(query), all.apply(body), multipart);
  }

  /** The same, but with one text in every field of a name. A file gets it as name and content. */
  BrowserRequest with(String name, String text) {
    return map(entry -> entry.name().equals(name) ? entry.holding(text) : entry);
  }

  /** The same, but with a text, a file or a {@link FormToken} as the only value of a field. */
  public BrowserRequest withValue(String name, Object value) {
    Set<String> done = new HashSet<>();
    return map(
        entry ->
            !entry.name().equals(name)
                ? entry
                : done.add(name) ? new FormControl(name, value, true) : null);
  }

  /** The same, but with these values in place of a field's own, as from a group of checkboxes. */
  public BrowserRequest withValues(String name, List<String> values) {
    BrowserRequest rest = without(name);
    boolean inQuery = query.stream().anyMatch(entry -> entry.name().equals(name));
    List<FormControl> fields = new ArrayList<>(inQuery ? rest.query : rest.body);
    values.forEach(value -> fields.add(new FormControl(name, value, true)));
    return new BrowserRequest(
        method, path, inQuery ? fields : rest.query, inQuery ? rest.body : fields, multipart);
  }

  public BrowserRequest without(String name) {
    return map(entry -> entry.name().equals(name) ? null : entry);
  }

  String target() {
    return query.isEmpty() ? path : path + "?" + encoded(query);
  }

  SiteVisit.Message message(List<SiteVisit.Header> given) {
    if (method.equals("GET")) {
      return SiteVisit.Message.of(given, new byte[0]);
    }
    byte[] bytes = multipart ? parts() : encoded(body).getBytes(UTF_8);
    List<SiteVisit.Header> headers = new ArrayList<>(given);
    headers.add(
        new SiteVisit.Header(
            "Content-Type",
            multipart ? "multipart/form-data; boundary=" + BOUNDARY : FormField.FORM_TYPE));
    headers.add(new SiteVisit.Header("Content-Length", Integer.toString(bytes.length)));
    return SiteVisit.Message.of(headers, bytes);
  }

  /** Leaves out what the page filled in, such as a token, which differs from run to run. */
  @Override
  public String toString() {
    String fields =
        entries()
            .filter(FormControl::typed)
            .map(FormControl::toString)
            .collect(Collectors.joining(", "));
    return endpoint() + (fields.isEmpty() ? "" : " with " + fields);
  }

  private static String encoded(List<FormControl> entries) {
    return FormField.encode(
        entries.stream().map(entry -> new FormField(entry.name(), entry.text())).toList());
  }

  private byte[] parts() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (FormControl entry : body) {
      String head =
          "--" + BOUNDARY + "\r\nContent-Disposition: form-data; name=" + quoted(entry.name());
      if (entry.value() instanceof SiteTestHelpers.Upload file) {
        head += "; filename=" + quoted(file.fileName) + "\r\nContent-Type: " + file.type;
        out.writeBytes((head + "\r\n\r\n").getBytes(UTF_8));
        out.writeBytes(file.content);
      } else {
        out.writeBytes((head + "\r\n\r\n" + entry.text()).getBytes(UTF_8));
      }
      out.writeBytes("\r\n".getBytes(UTF_8));
    }
    out.writeBytes(("--" + BOUNDARY + "--\r\n").getBytes(UTF_8));
    return out.toByteArray();
  }

  private static String quoted(String name) {
    return '"' + name.replace("\"", "%22").replace("\r", "%0D").replace("\n", "%0A") + '"';
  }
}
