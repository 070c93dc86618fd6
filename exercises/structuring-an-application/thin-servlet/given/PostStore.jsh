public record Post(int id, String title, int likes) {}

class PostStore {
  private final Connection db;

  PostStore(Connection db) { this.db = db; }

  Optional<Post> find(int id) throws SQLException {
    try (PreparedStatement query = db.prepareStatement("SELECT title, likes FROM posts WHERE id = ?")) {
      query.setInt(1, id);
      ResultSet row = query.executeQuery();
      return row.next() ? Optional.of(new Post(id, row.getString(1), row.getInt(2))) : Optional.empty();
    }
  }
}

Connection connect() throws SQLException {
  return DriverManager.getConnection("jdbc:mysql://localhost/forum", "app", "secret");
}
