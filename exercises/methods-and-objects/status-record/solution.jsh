record Status(int code, String words) {
  Status {
    if (code < 100 || code > 599) {
      throw new IllegalArgumentException("No such status");
    }
  }

  boolean failed() {
    return code >= 400;
  }

  @Override
  public String toString() {
    return "HTTP/1.1 " + code + " " + words;
  }
}
