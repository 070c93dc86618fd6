package org.lectern.web.account;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import org.lectern.web.http.View;

/** Something to put right in a form, which is then shown again with the message at the field. */
final class Mistake extends Exception {
  private static final long serialVersionUID = 1L;

  private final int status;
  private final String field;

  Mistake(String field, String message) {
    this(400, field, message);
  }

  Mistake(int status, String field, String message) {
    super(message, null, false, false);
    this.status = status;
    this.field = field;
  }

  /** The form's page again. The field tag finds the message by the field's name. */
  View shownOn(View form, HttpServletRequest request) {
    request.setAttribute("mistakes", Map.of(field, String.valueOf(getMessage())));
    return new View(status, form.name(), form.model());
  }
}
