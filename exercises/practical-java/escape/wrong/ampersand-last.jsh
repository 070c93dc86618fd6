// The & of your own codes is being escaped again. Replace & before the others.
String escape(String text) {
  return text.replace("<", "&lt;").replace(">", "&gt;").replace("\"", "&quot;").replace("'", "&#39;").replace("&", "&amp;");
}
