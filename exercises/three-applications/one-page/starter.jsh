Results search(Connection db, String words, String sort, int page)
    throws SQLException {
  List<Recipe> recipes = new ArrayList<>();
  return new Results(recipes, page, 1);
}

Connection db = DriverManager.getConnection(
    "jdbc:mysql://localhost/kitchen", "app", "secret");
System.out.println(search(db, "rice garlic", "minutes", 2));
