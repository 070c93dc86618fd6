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
    int refusal = !picture.getContentType().equals("image/png") ? 415 : picture.getSize() > 100000 ? 413 : 0;
    if (refusal == 0) {
      Files.copy(picture.getInputStream(), COVER, StandardCopyOption.REPLACE_EXISTING);
      response.sendRedirect("window.html");
    } else {
      response.setStatus(refusal);
    }
  }
}
