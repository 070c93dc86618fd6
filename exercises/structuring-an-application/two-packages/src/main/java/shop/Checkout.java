package shop;

import java.util.List;
import shop.delivery.Postage;

public class Checkout {
    public static int total(List<Book> books) {
        if (books.isEmpty()) {
            return 0;
        }
        int goods = 0;
        for (Book book : books) {
            goods += book.pence();
        }
        return goods + Postage.forGoods(goods);
    }
}
