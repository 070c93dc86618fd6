package org.lectern.web.lti;

import java.net.URI;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.HttpReply;
import org.lectern.web.http.JspView;
import org.lectern.web.lti.message.LmsException;
import org.lectern.web.lti.message.LmsHttp;
import org.lectern.web.lti.message.LmsJson;
import org.lectern.web.lti.message.LtiNames;
import org.lectern.web.store.lti.LtiStore;
import org.lectern.web.store.lti.Platform;
import org.lectern.web.store.people.Account;
import org.lectern.web.store.people.Accounts;
import org.lectern.web.teach.route.ClassForm;

/**
 * LTI Dynamic Registration 1.0. An owner makes a link for an LMS at the addresses that they name.
 * The LMS opens it, and the two exchange their settings.
 */
record DynamicRegistration(LtiStore lti, Accounts accounts) {
  private static final String JSON = "application/json";
  private static final String TOOL = LtiNames.SPEC + "lti-tool-configuration";
  private static final List<String> URLS =
      List.of(
          "issuer",
          "authorization_endpoint",
          "token_endpoint",
          "jwks_uri",
          "registration_endpoint");

  /** What a registration link stands for. */
  record PlatformInvitation(List<String> origins, long owner) {}

  /** Returns the link's secret. */
  String invite(List<String> origins, Account owner) {
    return lti.tickets().issue(new PlatformInvitation(origins, owner.id()), Duration.ofDays(7));
  }

  HttpReply register(String secret, LtiRequest request) {
    List<String> origins =
        lti.tickets()
            .find(PlatformInvitation.class, secret)
            .filter(found -> accounts.find(found.owner()).filter(Account::owner).isPresent())
            .orElseThrow(DynamicRegistration::usedUp)
            .origins();
    request.mayBeFramedBy(origins);
    if (request.field("openid_configuration").isEmpty()) {
      throw HttpException.malformed(
          "Paste this link into the LMS, where it asks for a tool's registration URL.");
    }
    LmsHttp http = new LmsHttp(origins);
    String token = request.field("registration_token");
    try {
      LmsJson offered = http.get(request.field("openid_configuration"), token, JSON).json();
      checkOrigins(offered, origins);
      // Checked before the LMS is changed, with a client id that stands in for the coming one.
      platform(offered, origins, secret, "");
      LmsJson agreed =
          http.post(
                  offered.text("registration_endpoint"), token, JSON, LmsJson.write(tool(request)))
              .json();
      Platform platform = platform(offered, origins, agreed.text("client_id"), deployment(agreed));
      if (lti.tickets().take(PlatformInvitation.class, secret).isEmpty()) {
        throw usedUp();
      }
      lti.platforms().save(platform);
      return new JspView("lti/registered", platform);
    } catch (LmsException e) {
      throw new HttpException(502, "The LMS was not registered", e.problem());
    }
  }

  /** The specification has it in the tool's part, but Canvas has also put it at the top. */
  private static String deployment(LmsJson agreed) {
    String id = agreed.get(TOOL).text("deployment_id");
    return id.isEmpty() ? agreed.text("deployment_id") : id;
  }

  /** An LMS must not claim another's issuer, or point Lectern at a server that nobody named. */
  private static void checkOrigins(LmsJson offered, List<String> origins) throws LmsException {
    Set<String> others = new LinkedHashSet<>();
    for (String name : URLS) {
      others.add(
          Platform.origin(offered.text(name))
              .orElseThrow(
                  () ->
                      new LmsException(
                          "The LMS's settings have no HTTPS address as " + name + ".", false)));
    }
    others.removeAll(origins);
    if (!others.isEmpty()) {
      throw new LmsException(
          "The LMS also uses "
              + String.join(" ", others)
              + ". If that is right, ask the site's owner for a new link that names these addresses too.",
          false);
    }
  }

  private Platform platform(LmsJson offered, List<String> origins, String client, String deployment)
      throws LmsException {
    ClassForm shown =
        PlatformForm.showing(
            new Platform(
                0,
                URI.create(origins.get(0)).getHost(),
                offered.text("issuer"),
                client,
                List.of(deployment),
                origins,
                offered.text("authorization_endpoint"),
                offered.text("token_endpoint"),
                offered.text("jwks_uri"),
                offered.text("authorization_server")));
    ClassForm form = ClassForm.from(shown.values());
    Platform platform = PlatformForm.read(0, form, lti.platforms().all());
    if (!form.valid()) {
      throw new LmsException("Lectern cannot use the LMS's settings: " + form.errors(), false);
    }
    return platform;
  }

  private static Map<String, Object> tool(LtiRequest request) {
    Map<String, Object> choosing =
        Map.of(
            "type",
            LtiNames.DEEP_LINK_REQUEST,
            "target_link_uri",
            request.url("choose"),
            "label",
            "Lectern",
            // Canvas's names. Other platforms ignore them.
            "placements",
            List.of("assignment_selection", "link_selection"));
    return Map.of(
        "application_type",
        "web",
        "client_name",
        "Lectern",
        "grant_types",
        List.of("implicit", "client_credentials"),
        "response_types",
        List.of("id_token"),
        "initiate_login_uri",
        request.url("login"),
        "redirect_uris",
        List.of(request.url("launch")),
        "jwks_uri",
        request.url("jwks"),
        "token_endpoint_auth_method",
        "private_key_jwt",
        "scope",
        String.join(" ", LtiNames.SEND_SCORES, LtiNames.MANAGE_COLUMNS, LtiNames.READ_ROSTER),
        TOOL,
        Map.of(
            "domain", URI.create(request.url("")).getAuthority(),
            "target_link_uri", request.url("launch"),
            "claims", List.of("iss", "sub", "name", "given_name", "family_name", "email"),
            "messages", List.of(choosing),
            "https://canvas.instructure.com/lti/privacy_level", "public"));
  }

  private static HttpException usedUp() {
    return HttpException.notFound(
        "This registration link has expired, or was used. Ask the site's owner for a new one.");
  }
}
