package shop;

public class SoldOutException extends Exception {
    public SoldOutException(String title) {
        super(title + " is sold out");
    }
}
