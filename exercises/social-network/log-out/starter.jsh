@WebServlet("/log-out")
public class LogOut extends SitePage {
}
