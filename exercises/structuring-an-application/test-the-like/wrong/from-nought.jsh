// Post 5 starts with no likes, so adding one and setting them to one look alike. Choose a post that has some.
import org.junit.jupiter.api.Test;
import static org.junit.jupiter.api.Assertions.*;

class LikeTest {
  @Test
  void likes() throws SQLException {
    Connection db = connect();
    assertTrue(like(db, 5));
    assertEquals(1, likesOf(db, 5));
    assertEquals(8, likesOf(db, 4));
    assertFalse(like(db, 99));
  }
}
