String link(String name, String site) throws IOException {
  for (String start : List.of("http://", "https://")) {
    if (site.indexOf(start) == 0) {
      return "<a href=\"%s\">%s</a>".formatted(escape(site), escape(name));
    }
  }
  return "<a href=\"/member?name=%s\">%s</a>".formatted(URLEncoder.encode(name, "UTF-8"), escape(name));
}
