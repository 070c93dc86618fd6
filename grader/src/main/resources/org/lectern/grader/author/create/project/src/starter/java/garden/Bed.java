package garden;

public class Bed {
    public void add(Plant plant) {
    }

    public long countTall() {
        return 0;
    }
}
