package garden;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BedTest {
    @Test
    void countsOnlyTallPlants() {
        Bed bed = new Bed();
        bed.add(new Plant("fern", 40));
        bed.add(new Plant("birch", 900));
        assertThat(bed.countTall()).isEqualTo(1);
    }
}
