import org.junit.jupiter.api.*;

class PostageTest {
  @Test
  public void everyEdge() {
    int[][] cases = {{1, 150}, {100, 150}, {101, 320}, {750, 320}, {751, 595}};
    for (int[] each : cases) {
      Assertions.assertTrue(postage(each[0]) == each[1]);
    }
    try {
      postage(0);
      Assertions.fail("0 grams were accepted");
    } catch (IllegalArgumentException expected) {
    }
  }
}
