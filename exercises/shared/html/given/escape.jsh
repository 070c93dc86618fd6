/** Makes a text safe to write between tags, or in a quoted attribute. Null becomes nothing. */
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
