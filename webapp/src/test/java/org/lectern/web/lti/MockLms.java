package org.lectern.web.lti;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jose.util.JSONObjectUtils;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.text.ParseException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An LMS with one course, written from 1EdTech's specifications. Where Moodle is stricter, so is
 * this: a hint works once, a column's URL has a query, and a score needs a later second.
 */
public final class MockLms implements AutoCloseable {
  public static final String CLIENT = "lectern-client";
  public static final String CLAIM = "https://purl.imsglobal.org/spec/lti/claim/";
  public static final String DEEP = "https://purl.imsglobal.org/spec/lti-dl/claim/";
  public static final String ROLE = "http://purl.imsglobal.org/vocab/lis/v2/membership#";
  private static final String GRADES = "https://purl.imsglobal.org/spec/lti-ags/";
  private static final String ROSTER = "https://purl.imsglobal.org/spec/lti-nrps/";
  private static final RSAKey FIRST_KEY = newKey("first");

  /** By another name than the site's, so that a browser takes the two for different sites. */
  public final String origin;

  /** The roster, which is served one member a page. */
  public final List<Map<String, Object>> members = new CopyOnWriteArrayList<>();

  public final List<Map<String, Object>> columns = new CopyOnWriteArrayList<>();
  public final Map<String, JsonObject> scoresByUser = new ConcurrentHashMap<>();
  public final AtomicInteger requests = new AtomicInteger();
  public volatile boolean down;
  public volatile RSAKey key = FIRST_KEY;
  public volatile String lastPageLink = "";
  public volatile JsonObject registration = new JsonObject();

  /** The link that a deep link added. */
  public volatile Map<String, Object> link = Map.of();

  private final HttpServer server;
  private final String tool;
  private final Map<String, Map<String, Object>> launchesByHint = new ConcurrentHashMap<>();
  private final Map<String, String> scopesByToken = new ConcurrentHashMap<>();

  public MockLms(String tool) throws IOException {
    this.tool = tool;
    server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    origin = "http://localhost:" + server.getAddress().getPort();
    server.createContext("/", this::handle);
    server.start();
  }

  static RSAKey newKey(String id) {
    try {
      return new RSAKeyGenerator(2048).keyID(id).generate();
    } catch (JOSEException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The claims of a launch of {@link #link}, without its nonce. */
  public Map<String, Object> launch(String user, String role) {
    long now = Instant.now().getEpochSecond();
    Map<String, Object> claims =
        new HashMap<>(
            Map.of("iss", origin, "aud", CLIENT, "sub", user, "iat", now, "exp", now + 300));
    claims.put("name", "<i>" + user);
    claims.put(CLAIM + "version", "1.3.0");
    claims.put(CLAIM + "message_type", "LtiResourceLinkRequest");
    claims.put(CLAIM + "deployment_id", "1");
    claims.put(CLAIM + "target_link_uri", tool + "lti/launch");
    claims.put(CLAIM + "resource_link", Map.of("id", "7"));
    claims.put(CLAIM + "roles", List.of(role.contains(":") ? role : ROLE + role));
    claims.put(CLAIM + "context", Map.of("id", "42", "title", "Gardens <101>"));
    claims.put(CLAIM + "custom", link.getOrDefault("custom", Map.of()));
    claims.put(
        ROSTER + "claim/namesroleservice",
        Map.of("context_memberships_url", origin + "/members?page=0"));
    claims.put(
        GRADES + "claim/endpoint",
        Map.of(
            "scope",
            List.of(GRADES + "scope/score", GRADES + "scope/lineitem"),
            "lineitems",
            origin + "/columns"));
    return claims;
  }

  public Map<String, Object> deepLink(String user, String role) {
    Map<String, Object> claims = launch(user, role);
    claims.put(CLAIM + "message_type", "LtiDeepLinkingRequest");
    claims.put(CLAIM + "target_link_uri", tool + "lti/choose");
    claims.put(
        DEEP + "deep_linking_settings",
        Map.of(
            "deep_link_return_url",
            origin + "/return",
            "accept_types",
            List.of("ltiResourceLink"),
            "data",
            "ours"));
    return claims;
  }

  /** The address of a page that makes this launch in a frame. */
  public String framing(Map<String, Object> claims) {
    String hint = UUID.randomUUID().toString();
    launchesByHint.put(hint, claims);
    return origin + "/course?hint=" + hint;
  }

  static String sign(Map<String, Object> claims, RSAKey with) throws Exception {
    SignedJWT token =
        new SignedJWT(
            new JWSHeader.Builder(JWSAlgorithm.RS256).keyID(with.getKeyID()).build(),
            JWTClaimsSet.parse(claims));
    token.sign(new RSASSASigner(with));
    return token.serialize();
  }

  static Map<String, String> fields(String query) {
    return Stream.of(query.split("&"))
        .filter(pair -> pair.contains("="))
        .map(pair -> pair.split("=", 2))
        .collect(Collectors.toMap(pair -> pair[0], pair -> URLDecoder.decode(pair[1], UTF_8)));
  }

  /** A user's points out of the maximum, or "none". */
  public String score(String user) {
    JsonObject score = scoresByUser.getOrDefault(user, new JsonObject());
    return score.has("scoreGiven")
        ? score.get("scoreGiven") + "/" + score.get("scoreMaximum")
        : "none";
  }

  private void handle(HttpExchange exchange) throws IOException {
    requests.incrementAndGet();
    int status = 200;
    String reply;
    try {
      reply = down ? "Down for maintenance" : answer(exchange);
      status = down ? 503 : status;
    } catch (Exception | AssertionError e) {
      status = e instanceof IndexOutOfBoundsException ? 404 : 400;
      reply = e.toString();
    }
    byte[] bytes = reply.getBytes(UTF_8);
    exchange
        .getResponseHeaders()
        .set("Content-Type", reply.startsWith("<") ? "text/html" : "application/json");
    exchange.sendResponseHeaders(status, bytes.length);
    exchange.getResponseBody().write(bytes);
    exchange.close();
  }

  private String answer(HttpExchange exchange) throws Exception {
    Map<String, String> query = fields(String.valueOf(exchange.getRequestURI().getRawQuery()));
    String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
    String path = exchange.getRequestURI().getPath();
    return switch (path.replaceAll("[0-9]+", "#")) {
      case "/course" ->
          "<iframe width=900 height=600 src='/start?hint=" + query.get("hint") + "'></iframe>";
      case "/start" -> start(query.get("hint"));
      case "/auth" -> authenticate(query);
      case "/keys" -> new JWKSet(key.toPublicJWK()).toString();
      case "/token" -> token(fields(body));
      case "/return" -> addLink(fromTool(fields(body).get("JWT"), origin));
      case "/members" -> members(exchange, Integer.parseInt(query.get("page")));
      case "/columns" -> columns(exchange, body);
      case "/columns/#/scores" ->
          score(exchange, Integer.parseInt(path.replaceAll("\\D", "")), query, body);
      case "/config" -> configuration(query.getOrDefault("issuer", origin));
      case "/register" -> register(exchange, body);
      default -> "<p>Nothing here";
    };
  }

  private static String form(String action, Map<String, ?> fields) {
    StringBuilder page = new StringBuilder("<form method=post action='" + action + "'>");
    fields.forEach(
        (name, value) ->
            page.append("<input type=hidden name=%s value='%s'>".formatted(name, value)));
    return page + "</form><script>document.forms[0].submit()</script>";
  }

  private String start(String hint) {
    Map<String, Object> claims = launchesByHint.get(hint);
    return form(
        tool + "lti/login",
        Map.of(
            "iss",
            origin,
            "login_hint",
            claims.get("sub"),
            "lti_message_hint",
            hint,
            "target_link_uri",
            claims.get(CLAIM + "target_link_uri")));
  }

  private String authenticate(Map<String, String> query) throws Exception {
    Map<String, Object> claims = launchesByHint.remove(query.get("lti_message_hint"));
    assertThat(query)
        .containsAllEntriesOf(
            Map.of(
                "scope",
                "openid",
                "response_type",
                "id_token",
                "response_mode",
                "form_post",
                "prompt",
                "none",
                "client_id",
                CLIENT,
                "redirect_uri",
                tool + "lti/launch",
                "login_hint",
                "" + claims.get("sub")));
    claims.put("nonce", query.get("nonce"));
    return form(
        query.get("redirect_uri"),
        Map.of("state", query.get("state"), "id_token", sign(claims, key)));
  }

  private JWTClaimsSet fromTool(String text, String audience) throws Exception {
    SignedJWT token = SignedJWT.parse(text);
    JWKSet keys = JWKSet.load(URI.create(tool + "lti/jwks").toURL());
    RSAKey own = keys.getKeyByKeyId(token.getHeader().getKeyID()).toRSAKey();
    assertThat(own.isPrivate()).isFalse();
    assertThat(token.verify(new RSASSAVerifier(own))).isTrue();
    JWTClaimsSet claims = token.getJWTClaimsSet();
    assertThat(claims.getIssuer()).isEqualTo(CLIENT);
    assertThat(claims.getAudience()).containsExactly(audience);
    assertThat(claims.getExpirationTime()).isInTheFuture();
    return claims;
  }

  private String token(Map<String, String> form) throws Exception {
    assertThat(form).containsEntry("grant_type", "client_credentials");
    JWTClaimsSet claims = fromTool(form.get("client_assertion"), origin + "/token");
    assertThat(claims.getSubject()).isEqualTo(CLIENT);
    assertThat(scopesByToken.put(claims.getJWTID(), form.get("scope"))).isNull();
    return new Gson().toJson(Map.of("access_token", claims.getJWTID(), "expires_in", 3600));
  }

  private void admit(HttpExchange exchange, String scope, String type) {
    String token = exchange.getRequestHeaders().getFirst("Authorization").replace("Bearer ", "");
    assertThat(scopesByToken.get(token)).isEqualTo(scope);
    String header = exchange.getRequestMethod().equals("GET") ? "Accept" : "Content-Type";
    assertThat(exchange.getRequestHeaders().getFirst(header))
        .isEqualTo("application/vnd.ims." + type + "+json");
  }

  private String addLink(JWTClaimsSet reply) throws ParseException {
    assertThat(reply.getClaims())
        .containsEntry(DEEP + "data", "ours")
        .containsEntry(CLAIM + "deployment_id", "1")
        .containsEntry(CLAIM + "message_type", "LtiDeepLinkingResponse");
    link = JSONObjectUtils.getJSONObjectArray(reply.toJSONObject(), DEEP + "content_items")[0];
    if (link.containsKey("lineItem")) {
      addColumn(JSONObjectUtils.getJSONObject(link, "lineItem"));
    }
    return "<p>Added " + link.get("title");
  }

  private Map<String, Object> addColumn(Map<String, Object> column) {
    column.put("id", origin + "/columns/" + columns.size() + "?type_id=1");
    columns.add(column);
    return column;
  }

  private String members(HttpExchange exchange, int page) {
    admit(exchange, ROSTER + "scope/contextmembership.readonly", "lti-nrps.v2.membershipcontainer");
    String next = page + 1 < members.size() ? origin + "/members?page=" + (page + 1) : lastPageLink;
    String first = "<" + origin + "/members?page=0>; rel=\"first\"";
    exchange
        .getResponseHeaders()
        .set("Link", next.isEmpty() ? first : first + ",<" + next + ">; rel=\"next\"");
    return new Gson().toJson(Map.of("members", members.stream().skip(page).limit(1).toList()));
  }

  private String columns(HttpExchange exchange, String body) throws ParseException {
    admit(
        exchange,
        GRADES + "scope/lineitem",
        body.isEmpty() ? "lis.v2.lineitemcontainer" : "lis.v2.lineitem");
    return new Gson().toJson(body.isEmpty() ? columns : addColumn(JSONObjectUtils.parse(body)));
  }

  private String score(HttpExchange exchange, int column, Map<String, String> query, String body) {
    admit(exchange, GRADES + "scope/score", "lis.v1.score");
    assertThat(columns.get(column).get("id"))
        .asString()
        .endsWith("type_id=" + query.get("type_id"));
    JsonObject score = JsonParser.parseString(body).getAsJsonObject();
    assertThat(score.keySet()).contains("activityProgress", "gradingProgress");
    String user = score.get("userId").getAsString();
    if (scoresByUser.containsKey(user)) {
      assertThat(second(score)).isGreaterThan(second(scoresByUser.get(user)));
    }
    scoresByUser.put(user, score);
    return "{}";
  }

  private static long second(JsonObject score) {
    return Instant.parse(score.get("timestamp").getAsString()).getEpochSecond();
  }

  private String configuration(String issuer) {
    return new Gson()
        .toJson(
            Map.of(
                "issuer",
                issuer,
                "authorization_endpoint",
                origin + "/auth",
                "token_endpoint",
                origin + "/token",
                "jwks_uri",
                origin + "/keys",
                "registration_endpoint",
                origin + "/register"));
  }

  private String register(HttpExchange exchange, String body) {
    assertThat(exchange.getRequestHeaders().getFirst("Authorization")).isEqualTo("Bearer invited");
    registration = JsonParser.parseString(body).getAsJsonObject();
    return new Gson()
        .toJson(
            Map.of(
                "client_id",
                CLIENT,
                "https://purl.imsglobal.org/spec/lti-tool-configuration",
                Map.of("deployment_id", "1")));
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
