package org.lectern.web.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lectern.web.store.people.Learners;

/**
 * The CSRF token that a page sends with a POST. A script on an account's page adds the account's id
 * and page key, since the cookie may be a guest's or someone else's by then.
 */
record PageToken(String csrf, Optional<Long> account, String key) {
  static final PageToken NONE = new PageToken("", Optional.empty(), "");

  private static final Pattern OF_ACCOUNT = Pattern.compile("(\\w+)\\.([0-9]{1,18})\\.(.+)");

  static PageToken parse(String sent) {
    Matcher parts = OF_ACCOUNT.matcher(sent);
    return parts.matches()
        ? new PageToken(parts.group(1), Optional.of(Long.valueOf(parts.group(2))), parts.group(3))
        : new PageToken(sent, Optional.empty(), "");
  }

  /** What follows the cookie's token on a learner's page; nothing for a guest. */
  static String suffix(long learner, Learners learners) {
    return learners.pageKey(learner).map(key -> "." + learner + "." + key).orElse("");
  }

  boolean matches(String cookiesToken) {
    return same(csrf, cookiesToken);
  }

  /** The page's account, if the key that was sent is that account's key. */
  Optional<Long> provenAccount(Learners learners) {
    return account.filter(id -> learners.pageKey(id).filter(own -> same(key, own)).isPresent());
  }

  private static boolean same(String sent, String secret) {
    return MessageDigest.isEqual(sent.getBytes(UTF_8), secret.getBytes(UTF_8));
  }
}
