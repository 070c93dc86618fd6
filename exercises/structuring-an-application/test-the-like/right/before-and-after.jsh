import org.junit.jupiter.api.*;
import static org.junit.jupiter.api.Assertions.*;

class LikeTest {
  Connection db;

  @BeforeEach
  void open() throws SQLException {
    db = connect();
  }

  @Test
  void keepsItsPromises() throws SQLException {
    int own = likesOf(db, 1);
    int other = likesOf(db, 2);
    assertEquals(true, like(db, 1));
    assertEquals(false, like(db, -1));
    assertEquals(List.of(own + 1, other), List.of(likesOf(db, 1), likesOf(db, 2)));
  }
}
