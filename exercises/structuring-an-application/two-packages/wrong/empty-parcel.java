// With no books there is no parcel, and so no postage.
package shop;

import java.util.List;
import shop.delivery.Postage;

public class Checkout {
    public static int total(List<Book> books) {
        int goods = 0;
        for (Book book : books) {
            goods += book.pence();
        }
        return goods + Postage.forGoods(goods);
    }
}
