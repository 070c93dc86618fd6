package shop;

import static org.assertj.core.api.Assertions.*;

import org.junit.jupiter.api.Test;

class ShelfTest {
    @Test
    void sellsDownToTheLastCopy() throws Exception {
        Shelf shelf = new Shelf("Emma", 2);
        shelf.sellOne();
        assertThat(shelf.copies()).isEqualTo(1);
        shelf.sellOne();
        assertThat(shelf.copies()).isEqualTo(0);
    }

    @Test
    void anEmptyShelfRefusesAndStaysEmpty() {
        Shelf shelf = new Shelf("Kim", 0);
        assertThatThrownBy(shelf::sellOne)
            .isInstanceOf(SoldOutException.class)
            .hasMessage("Kim is sold out");
        assertThat(shelf.copies()).isEqualTo(0);
    }

    @Test
    void theExceptionIsChecked() {
        assertThat(new SoldOutException("Emma"))
            .hasMessage("Emma is sold out")
            .isInstanceOf(Exception.class)
            .isNotInstanceOf(RuntimeException.class);
    }
}
