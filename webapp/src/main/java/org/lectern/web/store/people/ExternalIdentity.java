package org.lectern.web.store.people;

/** A person as another system knows them. The subject is unique only within its issuer. */
public record ExternalIdentity(String issuer, String subject) {
  public static final int MAX_ISSUER = 500;
  public static final int MAX_SUBJECT = 255;

  /** Whether it can be stored. Derby ignores spaces at the end when it compares two texts. */
  public boolean valid() {
    return fits(issuer, MAX_ISSUER) && fits(subject, MAX_SUBJECT);
  }

  /** Whether an id from another system has at most this length, and can be compared exactly. */
  public static boolean fits(String id, int longest) {
    return !id.isEmpty()
        && id.length() <= longest
        && !id.endsWith(" ")
        && id.chars().noneMatch(Character::isISOControl);
  }
}
