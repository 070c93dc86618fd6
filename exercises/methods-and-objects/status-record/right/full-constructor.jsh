record Status(int code, String words) {
  Status(int code, String words) {
    if (code / 100 < 1 || code / 100 > 5) { throw new IllegalArgumentException(words); }
    this.code = code;
    this.words = words;
  }
  boolean failed() { return code / 100 > 3; }
  public String toString() { return "HTTP/1.1 %s %s".formatted(code, words); }
}
