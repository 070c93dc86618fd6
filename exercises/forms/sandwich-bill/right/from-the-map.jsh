void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException {
  Map<String, String[]> form = request.getParameterMap();
  int extras = form.getOrDefault("extra", new String[0]).length;
  int toasting = form.containsKey("toasted") ? 30 : 0;
  response.getWriter().printf("<p>That is %dp.</p>", 350 + 45 * extras + toasting);
}
