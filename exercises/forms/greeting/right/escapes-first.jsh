void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
  String safe = escape(request.getParameter("name"));
  response.setContentType("text/html");
  response.getWriter().printf("<h1>Hello, %s!</h1>", safe.isBlank() ? "{{nobody}}" : safe);
}
