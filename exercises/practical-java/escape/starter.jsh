String escape(String text) {
  return text.replace("<", "&lt;").replace(">", "&gt;");
}

System.out.println(escape("<b> & co"));
