package org.lectern.web.lti;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Objects;
import org.lectern.web.http.PostedForm;
import org.lectern.web.http.RemoteClient;
import org.lectern.web.http.SecurityHeaders;

/** A request that an LMS has a browser send, with its fields in the query or in a form. */
record LtiRequest(HttpServletRequest http, HttpServletResponse response) {
  /** Empty if the field is missing. */
  String field(String name) {
    return http.getMethod().equals("POST")
        ? PostedForm.of(http).optional(name).orElse("")
        : Objects.requireNonNullElse(http.getParameter(name), "");
  }

  /** The whole address of a path under {@code lti/}. */
  String url(String path) {
    return RemoteClient.site(http) + "lti/" + path;
  }

  void mayBeFramedBy(List<String> origins) {
    SecurityHeaders.allowFraming(response, origins);
  }
}
