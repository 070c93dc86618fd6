// A RuntimeException is unchecked, so a caller could forget it. Extend Exception.
package shop;

public class SoldOutException extends RuntimeException {
    public SoldOutException(String title) {
        super(title + " is sold out");
    }
}
