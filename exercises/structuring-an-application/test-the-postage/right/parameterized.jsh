import org.junit.jupiter.api.Nested;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.*;
import static org.junit.jupiter.api.Assertions.*;

class PostageTest {
  @ParameterizedTest
  @CsvSource({"1, 150", "100, 150", "101, 320", "750, 320", "751, 595"})
  void costs(int grams, int pence) {
    assertEquals(pence, postage(grams));
  }

  @Nested
  class NothingToSend {
    @ParameterizedTest
    @ValueSource(ints = {0, -1})
    void isRefused(int grams) {
      assertThrowsExactly(IllegalArgumentException.class, () -> postage(grams));
    }
  }
}
