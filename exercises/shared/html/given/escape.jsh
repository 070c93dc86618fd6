/** Makes a text safe between tags, or in a quoted attribute. */
String escape(String text) {
  if (text == null) {
    return "";
  }
  return text.replace("&", "&amp;")
      .replace("<", "&lt;")
      .replace(">", "&gt;")
      .replace("\"", "&quot;")
      .replace("'", "&#39;");
}
