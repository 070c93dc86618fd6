import java.time.LocalDate;

List<String> missed(Connection db, LocalDate today) throws SQLException {
  PreparedStatement query = db.prepareStatement(
      "SELECT name FROM customers c WHERE DATEDIFF(?, (SELECT MAX(placed) FROM orders WHERE customer_id = c.id)) = 30 ORDER BY name");
  query.setString(1, today.toString());
  ResultSet rows = query.executeQuery();
  List<String> names = new ArrayList<>();
  while (rows.next()) { names.add(rows.getString("name")); }
  return names;
}
