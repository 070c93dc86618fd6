package org.lectern.web.teach.route;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.text.Normalizer;
import java.util.Locale;
import org.lectern.web.http.JspView;
import org.lectern.web.http.RemoteClient;

/** What a page of a class answers with. */
@FunctionalInterface
public interface ClassReply {
  void send(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException;

  static ClassReply page(String view, Object model) {
    return new JspView(view, model)::render;
  }

  /** A form again, with what was typed and what is wrong with it. */
  static ClassReply mend(String view, Object model) {
    return new JspView(422, view, model)::render;
  }

  static ClassReply goTo(String path) {
    return (request, response) -> RemoteClient.redirect(path, request, response);
  }

  static ClassReply goTo(String path, SuccessNotice done) {
    return goTo(path + "?done=" + done.word());
  }

  /** A download. The file's name keeps only the title's plain letters and digits. */
  static ClassReply csv(String title, String content) {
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
