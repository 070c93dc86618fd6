package org.lectern.grader.runtime.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** Addresses within the learner's site, each a path with any query. Nothing is fetched here. */
public final class RequestTargets {
  public static final String ORIGIN = "http://localhost";
  private static final Pattern UNSAFE = Pattern.compile("[^!-~]+");
  private static final Pattern VALID = Pattern.compile("/[!-~]{0,8000}");

  /** An address from the root with nothing in it to resolve or to encode, as most are. */
  private static final Pattern PLAIN = Pattern.compile("/[\\w/.-]{0,200}(\\?[\\w=&%+.-]{1,200})?");

  private RequestTargets() {}

  public static boolean valid(String target) {
    return VALID.matcher(target).matches();
  }

  public static String path(String target) {
    int query = target.indexOf('?');
    return query < 0 ? target : target.substring(0, query);
  }

  /** The path as a server reads it: decoded, and without dot segments or doubled slashes. */
  public static String decodedPath(String target) {
    List<String> segments = new ArrayList<>();
    String path = FormField.unescape(path(target).replace("+", "%2B")).orElse(path(target));
    for (String segment : path.split("/", -1)) {
      if (segment.equals("..") && !segments.isEmpty()) {
        segments.remove(segments.size() - 1);
      } else if (!segment.isEmpty() && !segment.equals(".") && !segment.equals("..")) {
        segments.add(segment);
      }
    }
    return "/"
        + String.join("/", segments)
        + (path.endsWith("/") && !segments.isEmpty() ? "/" : "");
  }

  /** Where a link or redirect leads from a page, unless that is outside the site. */
  public static Optional<String> resolve(String from, String reference) {
    if (PLAIN.matcher(reference).matches()
        && !reference.contains("/.")
        && !reference.contains("//")) {
      return Optional.of(reference);
    }
    Element link = new Element("a").attr("href", reference);
    link.setBaseUri(ORIGIN + from);
    String url = link.absUrl("href").split("#", 2)[0];
    if (!url.startsWith(ORIGIN)) {
      return Optional.empty();
    }
    String rest = url.substring(ORIGIN.length());
    return Optional.of(rest.isEmpty() || rest.startsWith("?") ? "/" + rest : rest)
        .map(RequestTargets::encode)
        .filter(RequestTargets::valid);
  }

  private static String encode(String text) {
    HexFormat hex = HexFormat.of().withPrefix("%").withUpperCase();
    return UNSAFE.matcher(text).replaceAll(run -> hex.formatHex(run.group().getBytes(UTF_8)));
  }
}
