package garden;

import java.util.ArrayList;
import java.util.List;

public class Bed {
    private final List<Plant> plants = new ArrayList<>();

    public void add(Plant plant) {
        plants.add(plant);
    }

    public long countTall() {
        return plants.stream().filter(plant -> plant.height() > 100).count();
    }
}
