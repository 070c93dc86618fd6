package org.lectern.grader.runtime.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A message's body, read as its {@code Content-Type} says. */
public record MessageBody(SiteVisit.Message message) {
  private static final Pattern TYPE = Pattern.compile("[a-z0-9.+-]+/[a-z0-9.+-]+");
  private static final Pattern CHARSET = Pattern.compile("charset=\"?([a-z0-9_-]+)");
  private static final Pattern TEXTUAL =
      Pattern.compile("text/.*|.*(json|xml|javascript|urlencoded)");

  /** Such as {@code text/html}, which is also what a message that does not say is taken for. */
  public String type() {
    Matcher type = TYPE.matcher(declared());
    return type.lookingAt() ? type.group() : "text/html";
  }

  public boolean isText() {
    return TEXTUAL.matcher(type()).matches();
  }

  public String text() {
    return new String(message.body(), charset());
  }

  public String dataUrl() {
    return "data:" + type() + ";charset=" + charset().name() + ";base64," + message.base64Body();
  }

  private Charset charset() {
    Matcher named = CHARSET.matcher(declared());
    try {
      return named.find() ? Charset.forName(named.group(1)) : UTF_8;
    } catch (IllegalArgumentException unknown) {
      return UTF_8;
    }
  }

  private String declared() {
    List<String> types = message.values("Content-Type");
    return types.isEmpty() ? "" : types.get(0).strip().toLowerCase(Locale.ROOT);
  }
}
