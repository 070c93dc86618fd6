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
    // Check it, save it, and redirect.
  }
}
