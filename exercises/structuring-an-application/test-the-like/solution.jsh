import org.junit.jupiter.api.Test;
import static org.junit.jupiter.api.Assertions.*;

class LikeTest {
  @Test
  void addsOneLike() throws SQLException {
    try (Connection db = connect()) {
      assertTrue(like(db, 3));
      assertEquals(22, likesOf(db, 3));
    }
  }

  @Test
  void leavesOtherPostsAlone() throws SQLException {
    try (Connection db = connect()) {
      like(db, 3);
      assertEquals(8, likesOf(db, 4));
    }
  }

  @Test
  void reportsAMissingPost() throws SQLException {
    try (Connection db = connect()) {
      assertFalse(like(db, 99));
    }
  }
}
