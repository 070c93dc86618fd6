import java.time.LocalDate;

List<String> missed(Connection db, LocalDate today) throws SQLException {
  List<String> names = new ArrayList<>();
  try (PreparedStatement query = db.prepareStatement("""
      SELECT c.name
      FROM customers AS c JOIN orders AS o ON o.customer_id = c.id
      GROUP BY c.id, c.name
      HAVING MAX(o.placed) = ?
      ORDER BY c.name""")) {
    query.setObject(1, today.minusDays(30));
    ResultSet rows = query.executeQuery();
    while (rows.next()) {
      names.add(rows.getString(1));
    }
  }
  return names;
}
