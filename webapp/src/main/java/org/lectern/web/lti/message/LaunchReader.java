package org.lectern.web.lti.message;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.Resource;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URI;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.web.http.HttpException;
import org.lectern.web.store.lti.LmsCourseId;
import org.lectern.web.store.lti.LmsServices;
import org.lectern.web.store.lti.Platform;
import org.lectern.web.store.people.ExternalIdentity;

/** Checks the ID token of a launch, and reads it. */
public final class LaunchReader {
  private static final int LONGEST_ID = 255;
  private static final long CLOCK_SKEW_SECONDS = 60;

  /** A key that is not known makes Lectern read the key set again, but not more often than this. */
  private static final Duration BETWEEN_READS = Duration.ofSeconds(2);

  private static final Set<JWSAlgorithm> ALGORITHMS =
      Set.of(JWSAlgorithm.RS256, JWSAlgorithm.RS384, JWSAlgorithm.RS512);

  private final Map<String, JWKSource<SecurityContext>> keysByUrl = new ConcurrentHashMap<>();

  /** Throws an {@link HttpException} that names the check that failed. */
  public LmsLaunch read(Platform platform, String token, String nonce) {
    LmsJson claims = verified(platform, token, nonce);
    String deployment = claims.text(LtiNames.CLAIM + "deployment_id");
    require(
        platform.deployments().contains(deployment),
        "The deployment \""
            + LmsPeople.shortened(deployment)
            + "\" is not registered. The site's owner can add it under LMS platforms.");
    require(
        claims.text(LtiNames.CLAIM + "version").equals(LtiNames.VERSION),
        "It is not of LTI 1.3.0.");
    require(claims.get(LtiNames.CLAIM + "roles").isList(), "It has no list of roles.");
    require(
        ExternalIdentity.fits(claims.text("sub"), LONGEST_ID), "It has no valid id for its user.");
    LmsJson context = claims.get(LtiNames.CLAIM + "context");
    String contextId = context.text("id");
    require(
        contextId.isEmpty() || ExternalIdentity.fits(contextId, LONGEST_ID),
        "Its course has no valid id.");
    LmsJson grades = claims.get(LtiNames.GRADES_CLAIM);
    return new LmsLaunch(
        platform.issuer(),
        new LmsCourseId(platform.id(), deployment, contextId),
        LmsPeople.shortened(context.text(context.text("title").isBlank() ? "label" : "title")),
        LmsPeople.read(claims.text("sub"), claims, claims.texts(LtiNames.CLAIM + "roles")),
        LinkTarget.read(claims.get(LtiNames.CLAIM + "custom")),
        services(claims),
        grades.texts("scope").contains(LtiNames.SEND_SCORES) ? url(grades, "lineitem") : "",
        deepLink(platform, claims));
  }

  private LmsJson verified(Platform platform, String token, String nonce) {
    IDTokenValidator validator =
        new IDTokenValidator(
            new Issuer(platform.issuer()),
            new ClientID(platform.clientId()),
            new JWSVerificationKeySelector<>(
                ALGORITHMS, keysByUrl.computeIfAbsent(platform.keysUrl(), LaunchReader::keys)),
            null);
    validator.setMaxClockSkew((int) CLOCK_SKEW_SECONDS);
    try {
      SignedJWT signed = SignedJWT.parse(token);
      validator.validate(signed, new Nonce(nonce));
      LmsJson claims = LmsJson.parse(signed.getPayload().toString());
      String party = claims.text("azp");
      require(
          party.isEmpty() ? claims.texts("aud").size() <= 1 : party.equals(platform.clientId()),
          "It was made for another tool.");
      Date from = signed.getJWTClaimsSet().getNotBeforeTime();
      require(
          from == null || from.toInstant().isBefore(Instant.now().plusSeconds(CLOCK_SKEW_SECONDS)),
          "It is not valid yet.");
      return claims;
    } catch (KeySourceException e) {
      throw new HttpException(
          502,
          "Lectern cannot check this launch",
          "It cannot read the LMS's keys just now. Open the link again in a moment. "
              + Objects.requireNonNullElse(e.getMessage(), ""));
    } catch (ParseException | LmsException e) {
      throw refused("It is not a signed token.");
    } catch (BadJOSEException | JOSEException e) {
      throw refused("Its token failed a check: " + e.getMessage() + ".");
    }
  }

  private static JWKSource<SecurityContext> keys(String url) {
    LmsHttp http = new LmsHttp(Platform.origin(url).stream().toList());
    try {
      return JWKSourceBuilder.<SecurityContext>create(
              URI.create(url).toURL(),
              same -> {
                try {
                  return new Resource(http.get(url, "", "application/json").ok().body(), null);
                } catch (LmsException e) {
                  throw new IOException(e.problem(), e);
                }
              })
          .refreshAheadCache(false)
          .rateLimited(BETWEEN_READS.toMillis())
          .build();
    } catch (MalformedURLException e) {
      throw new IllegalStateException("A registered URL was checked.", e);
    }
  }

  private static LmsServices services(LmsJson claims) {
    LmsJson grades = claims.get(LtiNames.GRADES_CLAIM);
    String scope =
        Stream.of(LtiNames.MANAGE_COLUMNS, LtiNames.READ_COLUMNS)
            .filter(grades.texts("scope")::contains)
            .findFirst()
            .orElse("");
    return new LmsServices(
        url(claims.get(LtiNames.ROSTER_CLAIM), "context_memberships_url"),
        scope.isEmpty() ? "" : url(grades, "lineitems"),
        scope);
  }

  /** Where it leads is checked when it is used, so that a wrong one keeps no learner out. */
  private static String url(LmsJson service, String name) {
    return ExternalIdentity.fits(service.text(name), Platform.MAX_URL) ? service.text(name) : "";
  }

  private static LmsLaunch.@Nullable DeepLinkSettings deepLink(Platform platform, LmsJson claims) {
    String type = claims.text(LtiNames.CLAIM + "message_type");
    if (type.equals(LtiNames.LINK_REQUEST)) {
      require(
          !claims.get(LtiNames.CLAIM + "resource_link").text("id").isEmpty(),
          "Its link has no id.");
      return null;
    }
    require(type.equals(LtiNames.DEEP_LINK_REQUEST), "Lectern does not know its type of message.");
    LmsJson settings = claims.get(LtiNames.DEEP_LINK_CLAIM + "deep_linking_settings");
    String back = settings.text("deep_link_return_url");
    // Canvas puts a long token in the query.
    require(
        platform.owns(back.replaceFirst("(?s)\\?.*", "")),
        "It would send the chosen link to an address that is not registered for this LMS.");
    require(
        settings.texts("accept_types").contains("ltiResourceLink"),
        "This place in the LMS does not take links to a tool.");
    return new LmsLaunch.DeepLinkSettings(
        back,
        settings.get("data").value() == null ? null : settings.text("data"),
        !settings.text("accept_lineitem").equals("false"));
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw refused(otherwise);
    }
  }

  public static HttpException refused(String why) {
    return new HttpException(403, "This launch was refused", why);
  }
}
