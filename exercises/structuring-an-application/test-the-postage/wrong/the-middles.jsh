// Your weights lie in the middles of the ranges, where a slip of one gram changes nothing. Test on both sides of each boundary.
import org.junit.jupiter.api.Test;
import static org.junit.jupiter.api.Assertions.*;

class PostageTest {
  @Test
  void eachRange() {
    assertThrows(IllegalArgumentException.class, () -> postage(-5));
    assertEquals(150, postage(50));
    assertEquals(320, postage(400));
    assertEquals(595, postage(2000));
  }
}
