import java.time.LocalDate;

List<String> missed(Connection db, LocalDate today) throws SQLException {
  List<String> names = new ArrayList<>();
  return names;
}

Connection db = DriverManager.getConnection(
    "jdbc:mysql://localhost/bookshop", "app", "secret");
System.out.println(missed(db, LocalDate.of(2025, 5, 1)));
