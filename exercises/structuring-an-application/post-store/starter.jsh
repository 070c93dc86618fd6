record Post(int id, String title, int likes) {}

class PostStore {
  private final Connection db;

  PostStore(Connection db) { this.db = db; }

  Optional<Post> find(int id) throws SQLException {
    return Optional.empty();
  }

  List<Post> writtenBy(int memberId) throws SQLException {
    return List.of();
  }

  Post add(int memberId, String title) throws SQLException {
    return new Post(0, title, 0);
  }
}

PostStore posts = new PostStore(DriverManager.getConnection(
    "jdbc:mysql://localhost/forum", "app", "secret"));
System.out.println(posts.find(3));
System.out.println(posts.add(2, "Who's got twine?"));
System.out.println(posts.writtenBy(2));
