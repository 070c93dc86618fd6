package org.lectern.web.lti;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.HttpReply;
import org.lectern.web.http.JspView;
import org.lectern.web.http.Secret;
import org.lectern.web.lti.message.LaunchReader;
import org.lectern.web.lti.message.LmsHttp;
import org.lectern.web.lti.message.LmsLaunch;
import org.lectern.web.lti.message.LmsPeople;
import org.lectern.web.store.lti.LtiStore;
import org.lectern.web.store.lti.Platform;

/**
 * The first two steps of a launch. {@code login} sends the browser to the LMS with a state and a
 * nonce. {@code launch} checks the LMS's token, and sends the browser on to {@link
 * LtiEntryServlet}. That step is a GET, because a browser keeps our cookies from the LMS's POST.
 */
record LaunchSteps(LtiStore lti, LaunchReader reader, DeepLinks deepLinks) {
  private static final Duration STATE_LIFETIME = Duration.ofMinutes(10);
  private static final int LONGEST_HINT = 6000;

  /** What a state stands for. */
  record BegunLaunch(long platform, String nonce, LaunchCookie cookie) {}

  /** A checked launch. Only the browser that posted it gets the ticket, and it needs the cookie. */
  record CheckedLaunch(LmsLaunch launch, LaunchCookie cookie) {}

  HttpReply logIn(LtiRequest request) {
    Platform platform = platform(request);
    request.mayBeFramedBy(platform.allOrigins());
    Map<String, String> fields = new LinkedHashMap<>();
    fields.put("client_id", platform.clientId());
    for (String hint : List.of("login_hint", "lti_message_hint")) {
      if (request.field(hint).length() > LONGEST_HINT) {
        throw HttpException.malformed("The field \"" + hint + "\" is too long.");
      }
      if (!request.field(hint).isEmpty()) {
        fields.put(hint, request.field(hint));
      }
    }
    if (!fields.containsKey("login_hint")) {
      throw HttpException.malformed("The field \"login_hint\" is missing.");
    }
    if (needsWindow(request)) {
      // An LMS answers a hint only once, so the window must be opened before it is asked.
      fields.put("iss", platform.issuer());
      fields.put("target_link_uri", request.url("launch"));
      return new JspView("lti/window", LmsHttp.form(fields));
    }
    BegunLaunch begun =
        new BegunLaunch(
            platform.id(), Secret.create(), LaunchCookie.set(request.http(), request.response()));
    fields.putAll(
        Map.of(
            "scope", "openid",
            "response_type", "id_token",
            "response_mode", "form_post",
            "prompt", "none",
            "redirect_uri", request.url("launch"),
            "state", lti.tickets().issue(begun, STATE_LIFETIME),
            "nonce", begun.nonce()));
    String url =
        platform.loginUrl()
            + (platform.loginUrl().contains("?") ? "&" : "?")
            + LmsHttp.form(fields);
    return (http, response) -> response.sendRedirect(url);
  }

  /** Choosing a link needs no cookie, and must stay in the frame for the LMS to get the choice. */
  private static boolean needsWindow(LtiRequest request) {
    return String.valueOf(request.http().getHeader("Sec-Fetch-Dest"))
            .matches("i?frame|object|embed")
        && !request.field("target_link_uri").matches("(?s).*/lti/choose(\\?.*)?");
  }

  private Platform platform(LtiRequest request) {
    String client = request.field("client_id");
    List<Platform> matching =
        lti.platforms().all().stream()
            .filter(platform -> platform.issuer().equals(request.field("iss")))
            .filter(platform -> client.isEmpty() || platform.clientId().equals(client))
            .toList();
    if (matching.size() > 1) {
      throw HttpException.malformed(
          "This LMS is registered more than once, so it must send a client_id.");
    }
    return matching.stream()
        .findFirst()
        .orElseThrow(
            () ->
                LaunchReader.refused(
                    "No LMS is registered with the issuer \"%s\" and the client id \"%s\"."
                        .formatted(
                            LmsPeople.shortened(request.field("iss")),
                            LmsPeople.shortened(client))));
  }

  HttpReply launch(LtiRequest request) {
    BegunLaunch begun =
        lti.tickets()
            .take(BegunLaunch.class, request.field("state"))
            .orElseThrow(LaunchSteps::usedUp);
    Platform platform = lti.platforms().find(begun.platform()).orElseThrow(LaunchSteps::usedUp);
    request.mayBeFramedBy(platform.allOrigins());
    if (!request.field("error").isEmpty()) {
      throw LaunchReader.refused(
          "The LMS did not log you in. It said: "
              + LmsPeople.shortened(
                  request.field("error") + " " + request.field("error_description")));
    }
    LmsLaunch launch = reader.read(platform, request.field("id_token"), begun.nonce());
    if (launch.deepLink() != null) {
      return deepLinks.offer(launch);
    }
    return HttpReply.redirect(
        "/lti/enter?ticket="
            + lti.tickets()
                .issue(new CheckedLaunch(launch, begun.cookie()), LaunchCookie.LIFETIME));
  }

  static HttpException usedUp() {
    return LaunchReader.refused(
        "It has expired, or was used before. Open the link in your LMS again.");
  }
}
