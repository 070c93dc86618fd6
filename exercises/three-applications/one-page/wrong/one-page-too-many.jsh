// Three recipes fill one page exactly, but total / 3 + 1 makes it two. Round up with (total + 2) / 3, and then make it at least 1.
Results search(Connection db, String words, String sort, int page) throws SQLException {
  PreparedStatement query = db.prepareStatement("SELECT title, minutes FROM recipes WHERE ? = '' OR MATCH(title, method) AGAINST(?)"
      + (sort.equals("minutes") ? " ORDER BY minutes, id" : " ORDER BY title, id"));
  query.setString(1, words.strip());
  query.setString(2, words);
  List<Recipe> all = new ArrayList<>();
  ResultSet rows = query.executeQuery();
  while (rows.next()) { all.add(new Recipe(rows.getString(1), rows.getInt(2))); }
  int pages = all.size() / 3 + 1;
  page = Math.max(1, Math.min(page, pages));
  return new Results(all.subList(page * 3 - 3, Math.min(page * 3, all.size())), page, pages);
}
