import org.junit.jupiter.api.Test;
import static org.junit.jupiter.api.Assertions.*;

class LikeTest {
  @Test
  void keepsItsPromises() throws SQLException {
    Connection db = connect();
    int own = likesOf(db, 1);
    int other = likesOf(db, 2);
    assertEquals(true, like(db, 1));
    assertEquals(false, like(db, -1));
    assertEquals(List.of(own + 1, other), List.of(likesOf(db, 1), likesOf(db, 2)));
  }
}
