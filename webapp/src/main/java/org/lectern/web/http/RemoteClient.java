package org.lectern.web.http;

import jakarta.servlet.http.HttpServletRequest;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the browser's protocol, host and address, also from behind a reverse proxy. */
public final class RemoteClient {
  private static final Pattern FORWARDED_TLS = Pattern.compile("(?i)^[^,]*\\bproto=\"?https\\b");
  private static final Pattern HOST = Pattern.compile("[\\w.:\\[\\]-]{1,255}");

  private RemoteClient() {}

  /** Whether the browser uses HTTPS. A forged header harms only its sender. */
  public static boolean secure(HttpServletRequest request) {
    return request.isSecure()
        || first(request, "X-Forwarded-Proto").equalsIgnoreCase("https")
        || FORWARDED_TLS.matcher(first(request, "Forwarded")).find();
  }

  /** The front page's address as this browser knows it, for a link that its user will pass on. */
  public static String site(HttpServletRequest request) {
    String host =
        Stream.of(first(request, "X-Forwarded-Host"), first(request, "Host"))
            .filter(HOST.asMatchPredicate())
            .findFirst()
            .orElse(request.getServerName() + ":" + request.getServerPort());
    String scheme = secure(request) ? "https://" : "http://";
    return scheme + host + request.getServletContext().getContextPath() + "/";
  }

  /** The browser's IP address. X-Forwarded-For is trusted only from a private network. */
  public static String address(HttpServletRequest request) {
    String peer = request.getRemoteAddr();
    String chain = String.join(",", Collections.list(request.getHeaders("X-Forwarded-For")));
    // The proxy appends the address that it saw. The earlier ones can be forged.
    String last = chain.substring(chain.lastIndexOf(',') + 1).strip();
    return !last.isEmpty() && isPrivate(peer) ? last : peer;
  }

  /**
   * The browser's address, and then its proxy's if that is another machine. Anyone on a private
   * network can claim to be a proxy, so a rule that admits by address must hold for both.
   */
  public static List<String> hops(HttpServletRequest request) {
    String peer = request.getRemoteAddr();
    String address = address(request);
    return address.equals(peer) || is(peer, InetAddress::isLoopbackAddress)
        ? List.of(address)
        : List.of(address, peer);
  }

  /** The path and query that were asked for, without the context's own path. */
  public static String target(HttpServletRequest request) {
    String query = request.getQueryString();
    return request.getRequestURI().substring(request.getContextPath().length())
        + (query == null ? "" : "?" + query);
  }

  private static boolean isPrivate(String peer) {
    return is(peer, address -> address.isLoopbackAddress() || address.isSiteLocalAddress());
  }

  private static boolean is(String peer, Predicate<InetAddress> kind) {
    try {
      return kind.test(InetAddress.getByName(peer));
    } catch (UnknownHostException e) {
      return false;
    }
  }

  private static String first(HttpServletRequest request, String header) {
    return Objects.requireNonNullElse(request.getHeader(header), "").split(",", -1)[0].strip();
  }
}
