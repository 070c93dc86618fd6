package org.lectern.grader.runtime.container.jsp;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What c:url makes. JSTL has its own encoder, which differs a little from URLEncoder. */
final class UrlTag {
  private static final Pattern UNSAFE = Pattern.compile("[^\\w .!~*'()-]+");

  private UrlTag() {}

  static String withParameters(String base, List<Map.Entry<String, String>> added) {
    RenderBudget.checkLength(
        added.stream().mapToLong(pair -> pair.getKey().length() + pair.getValue().length()).sum());
    String query =
        added.stream()
            .filter(pair -> !pair.getKey().isEmpty())
            .map(pair -> encoded(pair.getKey()) + "=" + encoded(pair.getValue()))
            .collect(Collectors.joining("&"));
    if (query.isEmpty()) {
      return base;
    }
    int mark = base.indexOf('?') + 1;
    return mark == 0
        ? base + "?" + query
        : base.substring(0, mark) + query + "&" + base.substring(mark);
  }

  private static String encoded(String text) {
    HexFormat hex = HexFormat.of().withPrefix("%");
    return UNSAFE
        .matcher(text)
        .replaceAll(run -> hex.formatHex(run.group().getBytes(StandardCharsets.UTF_8)))
        .replace(' ', '+');
  }
}
