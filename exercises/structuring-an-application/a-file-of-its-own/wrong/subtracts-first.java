// A sale that is refused must change nothing. Check before you subtract.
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
        copies--;
        if (copies < 0) {
            throw new SoldOutException(title);
        }
    }
}
