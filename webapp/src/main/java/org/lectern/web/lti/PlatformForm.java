package org.lectern.web.lti;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lectern.web.store.Identity;
import org.lectern.web.store.lti.Platform;
import org.lectern.web.store.people.ExternalIdentity;
import org.lectern.web.teach.route.ClassForm;

/** Checks a platform's settings, whether an owner typed them or the LMS sent them. */
final class PlatformForm {
  private static final int LONGEST_LIST = 4000;
  private static final int LONGEST_ID = 255;

  private PlatformForm() {}

  static ClassForm showing(Platform platform) {
    return ClassForm.blank()
        .with("name", platform.name())
        .with("origins", String.join(" ", platform.origins()))
        .with("issuer", platform.issuer())
        .with("client", platform.clientId())
        .with("deployments", String.join(" ", platform.deployments()))
        .with("login", platform.loginUrl())
        .with("token", platform.tokenUrl())
        .with("keys", platform.keysUrl())
        .with("audience", platform.audience());
  }

  /** Use the result only if the form is still valid. */
  static Platform read(long id, ClassForm typed, List<Platform> registered) {
    Platform platform =
        new Platform(
            id,
            typed.name("name"),
            id(typed, "issuer", ExternalIdentity.MAX_ISSUER),
            id(typed, "client", LONGEST_ID),
            words(typed, "deployments"),
            origins(typed, "origins"),
            url(typed, "login"),
            url(typed, "token"),
            url(typed, "keys"),
            typed.text("audience").isEmpty() ? "" : id(typed, "audience", Platform.MAX_URL));
    registered.forEach(other -> compare(platform, other, typed));
    return platform;
  }

  private static void compare(Platform platform, Platform other, ClassForm typed) {
    boolean sameIssuer = other.issuer().equals(platform.issuer());
    if (other.id() == platform.id()) {
      if (!sameIssuer) {
        typed.refuse(
            "issuer",
            "The issuer cannot change, because accounts are known by it. Register the LMS again.");
      }
    } else if (sameIssuer && other.clientId().equals(platform.clientId())) {
      typed.refuse(
          "client", "This issuer and client id are already registered, as " + other.name() + ".");
    } else if (sameIssuer
        && !Platform.origin(other.keysUrl()).equals(Platform.origin(platform.keysUrl()))) {
      typed.refuse(
          "keys",
          other.name()
              + " has this issuer, but has its keys on another server. Each could log in as the other's users.");
    }
  }

  static List<String> origins(ClassForm typed, String field) {
    List<String> words = words(typed, field);
    if (words.isEmpty() || words.stream().map(Platform::origin).anyMatch(Optional::isEmpty)) {
      typed.refuse(
          field, "Give one or more addresses that start with https://, with spaces between them.");
    }
    return words.stream().flatMap(word -> Platform.origin(word).stream()).distinct().toList();
  }

  private static List<String> words(ClassForm typed, String field) {
    String text = Identity.tidy(typed.text(field));
    List<String> words = Stream.of(text.split("[ ,]+")).filter(word -> !word.isEmpty()).toList();
    if (text.length() > LONGEST_LIST
        || words.stream().anyMatch(word -> word.length() > LONGEST_ID)) {
      typed.refuse(
          field,
          "The limit is " + LONGEST_ID + " characters for each, and " + LONGEST_LIST + " in all.");
    }
    return words;
  }

  private static String id(ClassForm typed, String field, int longest) {
    String id = Identity.tidy(typed.text(field));
    if (!ExternalIdentity.fits(id, longest)) {
      typed.refuse(field, "This needs from 1 to " + longest + " characters.");
    }
    return id;
  }

  private static String url(ClassForm typed, String field) {
    String url = Identity.tidy(typed.text(field));
    if (Platform.origin(url).isEmpty()) {
      typed.refuse(field, "Give a URL that starts with https://.");
    }
    return url;
  }
}
