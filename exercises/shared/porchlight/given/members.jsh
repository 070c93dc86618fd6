public record Member(int id, String name) {}

/** The member who is logged in, or null. */
Member me(HttpServletRequest request) {
  return (Member) request.getSession().getAttribute("member");
}

/** The member of this name, or null. */
Member findMember(Connection db, String name) throws SQLException {
  ResultSet row = prepare(db, "SELECT id, name FROM members WHERE name = ?", name).executeQuery();
  return row.next() ? new Member(row.getInt("id"), row.getString("name")) : null;
}
