package org.lectern.web.lti.service;

import com.nimbusds.jwt.JWTClaimsSet;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lectern.web.lti.message.LmsException;
import org.lectern.web.lti.message.LmsHttp;
import org.lectern.web.lti.message.LmsJson;
import org.lectern.web.lti.message.ToolKey;
import org.lectern.web.store.lti.Platform;

/** Calls one LMS's services, with access tokens that it gets by signing for them. */
final class LmsClient {
  private static final int MOST_PAGES = 500;
  private static final Pattern NEXT =
      Pattern.compile("<([^>]*)>[^<]*?;\\s*rel\\s*=\\s*\"?next\\b", Pattern.CASE_INSENSITIVE);

  private final Platform platform;
  private final LmsHttp http;
  private final ToolKey key;
  private final Clock clock;
  private final Map<String, AccessGrant> grantsByScope = new HashMap<>();

  private record AccessGrant(String token, Instant end) {}

  private interface Authorized {
    LmsHttp.LmsReply send(String token) throws LmsException;
  }

  LmsClient(Platform platform, ToolKey key, Clock clock) {
    this.platform = platform;
    this.key = key;
    this.clock = clock;
    http = new LmsHttp(platform.allOrigins());
  }

  LmsHttp.LmsReply post(String scope, String url, String type, Map<String, ?> body)
      throws LmsException {
    return call(scope, token -> http.post(url, token, type, LmsJson.write(body)));
  }

  /** The entries of every page of a list. If any page fails, none is returned. */
  List<LmsJson> readAll(String scope, String first, String type, UnaryOperator<LmsJson> entries)
      throws LmsException {
    List<LmsJson> all = new ArrayList<>();
    Set<String> read = new HashSet<>();
    Optional<String> next = Optional.of(first);
    while (next.isPresent()) {
      String url = next.get();
      if (!read.add(url) || read.size() > MOST_PAGES || all.size() > 50_000) {
        throw new LmsException(
            "The LMS's list does not end within " + MOST_PAGES + " pages and 50,000 entries.",
            false);
      }
      LmsHttp.LmsReply page = call(scope, token -> http.get(url, token, type));
      LmsJson list = entries.apply(page.json());
      if (!list.isList()) {
        throw new LmsException("The LMS's reply is not the list that was asked for.", false);
      }
      all.addAll(list.list());
      next = following(url, page);
    }
    return all;
  }

  private static Optional<String> following(String url, LmsHttp.LmsReply page) throws LmsException {
    Matcher link = NEXT.matcher(String.join(",", page.links()));
    try {
      return link.find()
          ? Optional.of(new URI(url).resolve(new URI(link.group(1))).toString())
          : Optional.empty();
    } catch (URISyntaxException e) {
      throw new LmsException("The LMS's link to the next page is not a URL.", false);
    }
  }

  private LmsHttp.LmsReply call(String scope, Authorized request) throws LmsException {
    LmsHttp.LmsReply reply = request.send(token(scope));
    if (reply.status() == 401) {
      // The LMS may have forgotten the token before its end.
      grantsByScope.remove(scope);
      reply = request.send(token(scope));
    }
    return reply.ok();
  }

  private String token(String scope) throws LmsException {
    AccessGrant grant = grantsByScope.get(scope);
    if (grant == null || !clock.instant().isBefore(grant.end())) {
      try {
        grant = newGrant(scope);
      } catch (LmsException e) {
        throw new LmsException("Lectern got no access token. " + e.problem(), true);
      }
      grantsByScope.put(scope, grant);
    }
    return grant.token();
  }

  private AccessGrant newGrant(String scope) throws LmsException {
    String audience = platform.audience().isEmpty() ? platform.tokenUrl() : platform.audience();
    String proof =
        key.sign(
            platform, new JWTClaimsSet.Builder().subject(platform.clientId()).audience(audience));
    String form =
        LmsHttp.form(
            Map.of(
                "grant_type",
                "client_credentials",
                "client_assertion_type",
                "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
                "client_assertion",
                proof,
                "scope",
                scope));
    LmsJson reply =
        http.post(platform.tokenUrl(), "", "application/x-www-form-urlencoded", form).json();
    if (reply.text("access_token").isEmpty()) {
      throw new LmsException("The LMS's reply has none.", true);
    }
    String life = reply.text("expires_in");
    long seconds = life.matches("[0-9]{1,9}") ? Long.parseLong(life) : 3600;
    return new AccessGrant(
        reply.text("access_token"), clock.instant().plusSeconds(seconds * 9 / 10));
  }
}
