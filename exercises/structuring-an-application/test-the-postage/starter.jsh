import org.junit.jupiter.api.Test;
import static org.junit.jupiter.api.Assertions.*;

class PostageTest {
  @Test
  void aLetterIsCheap() {
    assertEquals(150, postage(50));
  }
}

new PostageTest().aLetterIsCheap();
System.out.println("That one passes. Submit runs them all.");
