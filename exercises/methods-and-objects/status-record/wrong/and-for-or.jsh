// Bad codes are getting through. No code is both below 100 and above 599, so join the two tests with ||.
record Status(int code, String words) {
  Status {
    if (code < 100 && code > 599) { throw new IllegalArgumentException(); }
  }
  boolean failed() { return code >= 400; }
  @Override public String toString() { return "HTTP/1.1 " + code + " " + words; }
}
