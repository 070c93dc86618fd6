package shop;

import static org.assertj.core.api.Assertions.*;

import java.util.List;
import org.junit.jupiter.api.Test;
import shop.delivery.Postage;

class CheckoutTest {
    @Test
    void postageIsFreeFrom3000() {
        assertThat(Postage.forGoods(0)).isEqualTo({{postage}});
        assertThat(Postage.forGoods(2999)).isEqualTo({{postage}});
        assertThat(Postage.forGoods(3000)).isEqualTo(0);
        assertThat(Postage.forGoods(3001)).isEqualTo(0);
    }

    @Test
    void aSmallOrderPaysPostageOnce() {
        var books = List.of(new Book("Emma", 799), new Book("Kim", 650));
        assertThat(Checkout.total(books)).isEqualTo({{total}});
    }

    @Test
    void booksTogetherEarnFreePostage() {
        var books = List.of(new Book("Atlas", 2000), new Book("Ulysses", 1000));
        assertThat(Checkout.total(books)).isEqualTo(3000);
    }

    @Test
    void eachCopyIsPaidFor() {
        var books = List.of(new Book("Kim", 650), new Book("Kim", 650));
        assertThat(Checkout.total(books)).isEqualTo(1300 + {{postage}});
    }

    @Test
    void aFreeBookStillPaysPostage() {
        assertThat(Checkout.total(List.of(new Book("Catalogue", 0)))).isEqualTo({{postage}});
    }

    @Test
    void noBooksCostNothing() {
        assertThat(Checkout.total(List.of())).isEqualTo(0);
    }
}
