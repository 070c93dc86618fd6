package shop;

import java.util.List;

public class Checkout {
    public static int total(List<Book> books) {
        return 0;
    }
}
