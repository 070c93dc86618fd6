package org.lectern.web.account;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import org.lectern.web.http.JspView;

/** An invalid field. Its form is shown again, with the message beside the field. */
final class FormException extends Exception {
  private final int status;
  private final String field;

  FormException(String field, String message) {
    this(400, field, message);
  }

  FormException(int status, String field, String message) {
    super(message, null, false, false);
    this.status = status;
    this.field = field;
  }

  /** The form's page again. The field tag finds the message by the field's name. */
  JspView shownOn(JspView form, HttpServletRequest request) {
    request.setAttribute("errors", Map.of(field, String.valueOf(getMessage())));
    return new JspView(status, form.name(), form.model());
  }
}
