package org.lectern.web.store.lti;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An LMS, as it was registered.
 *
 * @param origins where people open it, such as {@code https://moodle.example.edu}
 * @param audience whom a request for an access token is addressed to; empty for the token URL
 */
public record Platform(
    long id,
    String name,
    String issuer,
    String clientId,
    List<String> deployments,
    List<String> origins,
    String loginUrl,
    String tokenUrl,
    String keysUrl,
    String audience) {

  public static final int MAX_URL = 1000;
  private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.[0-9]{1,3}){3}");

  /** The only places that may frame Lectern for this LMS, and that Lectern sends anything to. */
  public List<String> allOrigins() {
    return Stream.concat(origins.stream(), Stream.of(loginUrl, tokenUrl, keysUrl))
        .flatMap(url -> origin(url).stream())
        .distinct()
        .toList();
  }

  public boolean owns(String url) {
    return origin(url).filter(allOrigins()::contains).isPresent();
  }

  /** A URL's scheme, host and port. Empty unless it uses HTTPS, or stays on this machine. */
  public static Optional<String> origin(String url) {
    URI parsed;
    try {
      parsed = new URI(url);
    } catch (URISyntaxException e) {
      return Optional.empty();
    }
    if (url.length() > MAX_URL
        || parsed.getHost() == null
        || parsed.getPort() > 65_535
        || parsed.getUserInfo() != null
        || parsed.getFragment() != null) {
      return Optional.empty();
    }
    String scheme = String.valueOf(parsed.getScheme()).toLowerCase(Locale.ROOT);
    String host = parsed.getHost().toLowerCase(Locale.ROOT);
    boolean secure = scheme.equals("https");
    if (!secure && !(scheme.equals("http") && LOOPBACK.matcher(host).matches())) {
      return Optional.empty();
    }
    boolean usualPort = parsed.getPort() == -1 || parsed.getPort() == (secure ? 443 : 80);
    return Optional.of(scheme + "://" + host + (usualPort ? "" : ":" + parsed.getPort()));
  }
}
