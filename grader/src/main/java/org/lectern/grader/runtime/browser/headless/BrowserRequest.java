package org.lectern.grader.runtime.browser.headless;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lectern.grader.runtime.http.FormField;
import org.lectern.grader.runtime.http.RequestTargets;
import org.lectern.grader.runtime.http.SiteVisit;

/** A request that a browser is about to make. */
record BrowserRequest(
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

  Stream<FormControl> entries() {
    return Stream.concat(query.stream(), body.stream());
  }

  /** The same, but with one text in every field of a name. */
  BrowserRequest with(String name, String text) {
    UnaryOperator<List<FormControl>> change =
        entries ->
            entries.stream()
                .map(entry -> entry.name().equals(name) ? entry.holding(text) : entry)
                .toList();
    return new BrowserRequest(method, path, change.apply(query), change.apply(body), multipart);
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
    return method + " " + path + (fields.isEmpty() ? "" : " with " + fields);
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
