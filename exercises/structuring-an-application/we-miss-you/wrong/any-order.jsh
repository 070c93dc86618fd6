// These customers did order on that day, but they have been back since. Compare the day with each customer's MAX(placed).
import java.time.LocalDate;

List<String> missed(Connection db, LocalDate today) throws SQLException {
  PreparedStatement query = db.prepareStatement(
      "SELECT DISTINCT name FROM customers c JOIN orders ON customer_id = c.id WHERE placed = ? ORDER BY name");
  query.setObject(1, today.minusDays(30));
  ResultSet rows = query.executeQuery();
  List<String> names = new ArrayList<>();
  while (rows.next()) { names.add(rows.getString(1)); }
  return names;
}
