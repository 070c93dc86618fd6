record Post(int id, String title, int likes) {}

class PostStore {
  private final Connection db;

  PostStore(Connection db) { this.db = db; }

  Optional<Post> find(int id) throws SQLException {
    List<Post> found = select("id = " + id);
    return found.isEmpty() ? Optional.empty() : Optional.of(found.get(0));
  }

  List<Post> writtenBy(int memberId) throws SQLException {
    return select("member_id = " + memberId);
  }

  Post add(int memberId, String title) throws SQLException {
    PreparedStatement insert = db.prepareStatement("INSERT INTO posts SET title = ?, member_id = " + memberId);
    insert.setString(1, title);
    insert.execute();
    return select("id = LAST_INSERT_ID()").get(0);
  }

  private List<Post> select(String condition) throws SQLException {
    ResultSet rows = db.createStatement().executeQuery("SELECT id, title, likes FROM posts WHERE " + condition + " ORDER BY id DESC");
    List<Post> posts = new ArrayList<>();
    while (rows.next()) { posts.add(new Post(rows.getInt(1), rows.getString(2), rows.getInt(3))); }
    return posts;
  }
}
