String link(String name, String site) throws IOException {
  return "<a href=\"" + site + "\">" + name + "</a>";
}

System.out.println(link("Pip & Pod", "javascript:alert(1)"));
