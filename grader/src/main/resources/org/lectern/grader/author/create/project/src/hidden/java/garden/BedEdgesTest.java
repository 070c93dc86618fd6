package garden;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BedEdgesTest {
    @ParameterizedTest
    @CsvSource({"100, 0", "101, 1"})
    void tallBeginsAbove100(int height, long expected) {
        Bed bed = new Bed();
        bed.add(new Plant("rose", height));
        assertEquals(expected, bed.countTall());
    }
}
