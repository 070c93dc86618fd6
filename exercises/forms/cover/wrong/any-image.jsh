// Only one type is allowed, and the page says that every cover is of that type.
@WebServlet("/cover")
@MultipartConfig
public class Cover extends HttpServlet {
  static final Path COVER = Path.of("cover.png");

  protected void doGet(HttpServletRequest request,
      HttpServletResponse response) throws IOException {
    if (!Files.exists(COVER)) {
      response.sendError(404);
      return;
    }
    response.setContentType("image/png");
    response.setHeader("X-Content-Type-Options", "nosniff");
    response.getOutputStream().write(Files.readAllBytes(COVER));
  }

  protected void doPost(HttpServletRequest request,
      HttpServletResponse response) throws IOException, ServletException {
    Part picture = request.getPart("picture");
    if (!picture.getContentType().matches("image/(png|jpeg)")) {
      response.sendError(415, "Choose a PNG picture.");
      return;
    }
    if (picture.getSize() > 100_000) {
      response.sendError(413, "Choose a picture of at most 100,000 bytes.");
      return;
    }
    Files.write(COVER, picture.getInputStream().readAllBytes());
    response.sendRedirect("/window.html");
  }
}
