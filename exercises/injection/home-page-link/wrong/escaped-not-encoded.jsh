// In a query string the name needs URLEncoder.encode. The browser turns &amp; back into &, which would end the parameter.
String link(String name, String site) throws IOException {
  String address = site.startsWith("https://") || site.startsWith("http://") ? site : "/member?name=" + name;
  return "<a href=\"" + escape(address) + "\">" + escape(name) + "</a>";
}
