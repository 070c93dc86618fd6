@WebServlet("/log-out")
class LogOut extends SitePage {
}
