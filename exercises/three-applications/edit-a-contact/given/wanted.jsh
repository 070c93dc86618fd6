/** The contact that the parameter id names. A missing or broken id names none. */
Optional<Contact> wanted(HttpServletRequest request) throws ServletException {
  try (Connection db = connect();
      PreparedStatement query = db.prepareStatement("SELECT * FROM contacts WHERE id = ?")) {
    query.setInt(1, Integer.parseInt(field(request, "id")));
    ResultSet row = query.executeQuery();
    return row.next() ? Optional.of(readContact(row)) : Optional.empty();
  } catch (NumberFormatException e) {
    return Optional.empty();
  } catch (SQLException e) {
    throw new ServletException(e);
  }
}
