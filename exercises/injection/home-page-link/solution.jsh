String link(String name, String site) throws IOException {
  boolean onTheWeb = site.startsWith("https://") || site.startsWith("http://");
  String address = onTheWeb ? site : "/member?name=" + URLEncoder.encode(name, "UTF-8");
  return "<a href=\"" + escape(address) + "\">" + escape(name) + "</a>";
}
