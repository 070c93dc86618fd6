Results search(Connection db, String words, String sort, int page) throws SQLException {
  PreparedStatement query = db.prepareStatement("SELECT title, minutes FROM recipes"
      + (words.isBlank() ? "" : " WHERE MATCH(title, method) AGAINST(?)")
      + ("minutes".equals(sort) ? " ORDER BY minutes, id" : " ORDER BY title, id"));
  if (!words.isBlank()) { query.setString(1, words); }
  List<Recipe> all = new ArrayList<>();
  ResultSet rows = query.executeQuery();
  while (rows.next()) { all.add(new Recipe(rows.getString(1), rows.getInt(2))); }
  int pages = all.isEmpty() ? 1 : (int) Math.ceil(all.size() / 3.0);
  page = page < 1 ? 1 : page > pages ? pages : page;
  return new Results(all.subList(page * 3 - 3, Math.min(page * 3, all.size())), page, pages);
}
