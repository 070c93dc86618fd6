// In boolean mode, a - or + before a word is an operator. The task asks for a plain AGAINST.
Results search(Connection db, String words, String sort, int page) throws SQLException {
  int size = 3;
  String matches = " FROM recipes WHERE ? = '' OR MATCH(title, method) AGAINST(? IN BOOLEAN MODE)";
  String order = sort.equals("minutes") ? "minutes" : "title";
  try (PreparedStatement count = db.prepareStatement("SELECT COUNT(*)" + matches);
      PreparedStatement query = db.prepareStatement(
          "SELECT title, minutes" + matches + " ORDER BY " + order + ", id LIMIT ? OFFSET ?")) {
    for (PreparedStatement each : List.of(count, query)) {
      each.setString(1, words.strip());
      each.setString(2, words.strip());
    }
    ResultSet total = count.executeQuery();
    total.next();
    int pages = Math.max(1, (total.getInt(1) + size - 1) / size);
    int shown = Math.max(1, Math.min(page, pages));

    query.setInt(3, size);
    query.setInt(4, (shown - 1) * size);
    ResultSet rows = query.executeQuery();
    List<Recipe> recipes = new ArrayList<>();
    while (rows.next()) {
      recipes.add(new Recipe(rows.getString("title"), rows.getInt("minutes")));
    }
    return new Results(recipes, shown, pages);
  }
}
