package shop;

public class Shelf {
    private final String title;
    private int copies;

    public Shelf(String title, int copies) {
        this.title = title;
        this.copies = copies;
    }

    public int copies() {
        return copies;
    }

    public void sellOne() throws SoldOutException {
        if (copies > 0) {
            copies -= 1;
            return;
        }
        throw new SoldOutException(title);
    }
}
