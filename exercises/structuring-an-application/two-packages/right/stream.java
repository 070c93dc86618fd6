package shop;

import static shop.delivery.Postage.forGoods;

import java.util.List;

public class Checkout {
    public static int total(List<Book> books) {
        int goods = books.stream().mapToInt(Book::pence).sum();
        return books.isEmpty() ? 0 : goods + forGoods(goods);
    }
}
