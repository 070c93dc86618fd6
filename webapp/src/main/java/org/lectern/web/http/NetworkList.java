package org.lectern.web.http;

import inet.ipaddr.IPAddress;
import inet.ipaddr.IPAddressString;
import inet.ipaddr.IPAddressStringParameters;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** IPv4 and IPv6 networks, such as {@code 192.0.2.0/24}, and single addresses. */
public record NetworkList(List<String> entries) {
  /** Without the old short forms, in which 10.1 is 10.0.0.1. A typing error must not pass. */
  private static final IPAddressStringParameters STRICT =
      new IPAddressStringParameters.Builder()
          .allowEmpty(false)
          .allowAll(false)
          .allowPrefixOnly(false)
          .allowSingleSegment(false)
          .allow_inet_aton(false)
          .toParams();

  /** The entries are set apart by spaces, commas or semicolons. */
  public static NetworkList of(String text) {
    return new NetworkList(
        Stream.of(text.split("[\\h\\v,;]+", -1)).filter(entry -> !entry.isEmpty()).toList());
  }

  /** The first entry that is no network. */
  public Optional<String> unreadable() {
    return entries.stream().filter(entry -> parse(entry) == null).findFirst();
  }

  /** The first of the request's addresses that is outside. An empty list admits all. */
  public Optional<String> refused(HttpServletRequest request) {
    return RemoteClient.hops(request).stream().filter(address -> !admits(address)).findFirst();
  }

  public boolean admits(String address) {
    // Some proxies add the browser's port.
    IPAddress given =
        parse(address.replaceFirst("^\\[(.*)](:[0-9]+)?$|^([0-9.]+):[0-9]+$", "$1$3"));
    if (entries.isEmpty() || given == null) {
      return entries.isEmpty();
    }
    IPAddress plain = given.isIPv6() && given.toIPv6().isIPv4Mapped() ? given.toIPv4() : given;
    return entries.stream()
        .map(NetworkList::parse)
        .anyMatch(network -> network != null && network.toPrefixBlock().contains(plain));
  }

  private static @Nullable IPAddress parse(String text) {
    return new IPAddressString(text, STRICT).getAddress();
  }

  @Override
  public String toString() {
    return String.join(" ", entries);
  }
}
