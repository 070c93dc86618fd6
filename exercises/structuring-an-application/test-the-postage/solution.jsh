import org.junit.jupiter.api.Test;
import static org.junit.jupiter.api.Assertions.*;

class PostageTest {
  @Test
  void nothingCannotBeSent() {
    assertThrows(IllegalArgumentException.class, () -> postage(0));
  }

  @Test
  void aLetterIsCheap() {
    assertEquals(150, postage(1));
    assertEquals(150, postage(100));
  }

  @Test
  void aPacketCostsMore() {
    assertEquals(320, postage(101));
    assertEquals(320, postage(750));
  }

  @Test
  void aParcelCostsMost() {
    assertEquals(595, postage(751));
  }
}
