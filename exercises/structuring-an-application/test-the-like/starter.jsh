import org.junit.jupiter.api.Test;
import static org.junit.jupiter.api.Assertions.*;

class LikeTest {
  @Test
  void findsThePost() throws SQLException {
    try (Connection db = connect()) {
      assertTrue(like(db, 5));
    }
  }
}

new LikeTest().findsThePost();
System.out.println("Post 5 now has " + likesOf(connect(), 5));
