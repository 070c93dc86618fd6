package org.lectern.grader.java.browser;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lectern.grader.http.Field;
import org.lectern.grader.http.Targets;
import org.lectern.grader.kind.Visit;

/** A request that a browser is about to make. */
record Errand(String method, String path, List<Entry> query, List<Entry> body, boolean multipart) {
  private static final String BOUNDARY = "----LecternFormBoundary7MA4YWxk";

  static Errand get(String target, List<Entry> fields) {
    List<Entry> query = new ArrayList<>(queryOf(target));
    query.addAll(fields);
    return new Errand("GET", Targets.path(target), query, List.of(), false);
  }

  static Errand post(String target, List<Entry> fields, boolean multipart) {
    return new Errand("POST", Targets.path(target), queryOf(target), fields, multipart);
  }

  private static List<Entry> queryOf(String target) {
    return Field.decode(
            target.substring(Math.min(target.length(), Targets.path(target).length() + 1)))
        .stream()
        .map(field -> new Entry(field.name(), field.value(), true))
        .toList();
  }

  Stream<Entry> entries() {
    return Stream.concat(query.stream(), body.stream());
  }

  /** The same, but with one text in every field of a name. */
  Errand with(String name, String text) {
    UnaryOperator<List<Entry>> change =
        entries ->
            entries.stream()
                .map(entry -> entry.name().equals(name) ? entry.holding(text) : entry)
                .toList();
    return new Errand(method, path, change.apply(query), change.apply(body), multipart);
  }

  String target() {
    return query.isEmpty() ? path : path + "?" + encoded(query);
  }

  Visit.Message message(List<Visit.Header> given) {
    if (method.equals("GET")) {
      return Visit.Message.of(given, new byte[0]);
    }
    byte[] bytes = multipart ? parts() : encoded(body).getBytes(UTF_8);
    List<Visit.Header> headers = new ArrayList<>(given);
    headers.add(
        new Visit.Header(
            "Content-Type",
            multipart ? "multipart/form-data; boundary=" + BOUNDARY : Field.FORM_TYPE));
    headers.add(new Visit.Header("Content-Length", Integer.toString(bytes.length)));
    return Visit.Message.of(headers, bytes);
  }

  /** Leaves out what the page filled in, such as a token, which differs from run to run. */
  @Override
  public String toString() {
    String fields =
        entries().filter(Entry::typed).map(Entry::toString).collect(Collectors.joining(", "));
    return method + " " + path + (fields.isEmpty() ? "" : " with " + fields);
  }

  private static String encoded(List<Entry> entries) {
    return Field.encode(
        entries.stream().map(entry -> new Field(entry.name(), entry.text())).toList());
  }

  private byte[] parts() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (Entry entry : body) {
      String head =
          "--" + BOUNDARY + "\r\nContent-Disposition: form-data; name=" + quoted(entry.name());
      if (entry.value() instanceof Browsing.Upload file) {
        out.writeBytes(
            (head
                    + "; filename="
                    + quoted(file.fileName)
                    + "\r\nContent-Type: "
                    + file.type
                    + "\r\n\r\n")
                .getBytes(UTF_8));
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
