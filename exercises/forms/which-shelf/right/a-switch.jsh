void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
  String subject = "" + request.getParameter("subject");
  int shelf = switch (subject) {
    case "crime" -> 2;
    case "travel" -> 4;
    case "poetry" -> 7;
    default -> 0;
  };
  response.setStatus(shelf == 0 ? 404 : 200);
  response.getWriter().println(
      shelf == 0 ? "<p>Sorry.</p>" : "<p>You will find %s on shelf %d.</p>".formatted(subject, shelf));
}
