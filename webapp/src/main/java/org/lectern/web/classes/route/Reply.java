package org.lectern.web.classes.route;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.text.Normalizer;
import java.util.Locale;
import org.lectern.web.http.Client;
import org.lectern.web.http.View;

/** What a page of a class answers with. */
@FunctionalInterface
public interface Reply {
  void send(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException;

  static Reply page(String view, Object model) {
    return new View("classes/" + view, model)::render;
  }

  /** A form again, with what was typed and what is wrong with it. */
  static Reply mend(String view, Object model) {
    return new View(422, "classes/" + view, model)::render;
  }

  static Reply goTo(String path) {
    return (request, response) -> Client.redirect(path, request, response);
  }

  static Reply goTo(String path, Done done) {
    return goTo(path + "?done=" + done.word());
  }

  /** A download. The file's name keeps only the title's plain letters and digits. */
  static Reply csv(String title, String content) {
    String name =
        Normalizer.normalize(title, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", "-")
            .replaceFirst("^-", "");
    return (request, response) -> {
      response.setContentType("text/csv;charset=UTF-8");
      response.setHeader("Content-Disposition", "attachment; filename=\"" + name + ".csv\"");
      response.getOutputStream().write(content.getBytes(UTF_8));
    };
  }
}
