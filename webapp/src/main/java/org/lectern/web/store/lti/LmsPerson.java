package org.lectern.web.store.lti;

/** Someone in a course of an LMS. The name and the address are empty if the LMS keeps them back. */
public record LmsPerson(String subject, String name, String email, LmsRole role) {
  /** The name, or else the best that there is to tell people apart. */
  public String label() {
    String label = !name.isEmpty() ? name : !email.isEmpty() ? email : "LMS user " + subject;
    return label.substring(0, Math.min(label.length(), 200));
  }
}
