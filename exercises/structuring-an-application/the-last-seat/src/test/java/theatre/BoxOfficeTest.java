package theatre;

import static org.assertj.core.api.Assertions.*;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class BoxOfficeTest {
    @Test
    void booksAllTheSeatsOrNone() {
        BoxOffice office = new BoxOffice(5);
        assertThat(office.book(6)).isFalse();
        assertThat(office.book(2)).isTrue();
        assertThat(office.book(3)).isTrue();
        office.cancel(2);
        assertThat(office.left()).isEqualTo(2);
    }

    @Test
    void theLastSeatIsSoldOnce() throws InterruptedException {
        for (int show = 0; show < 200; show++) {
            BoxOffice office = new BoxOffice(1);
            AtomicInteger sold = new AtomicInteger();
            fourAtOnce(() -> {
                if (office.book(1)) {
                    sold.incrementAndGet();
                }
            });
            assertThat(sold.get()).as("tickets for the last seat").isEqualTo(1);
        }
    }

    @Test
    void noCancelledSeatIsLost() throws InterruptedException {
        BoxOffice office = new BoxOffice(10);
        AtomicInteger refused = new AtomicInteger();
        fourAtOnce(() -> {
            for (int i = 0; i < 2000; i++) {
                if (office.book(1)) {
                    office.cancel(1);
                } else {
                    refused.incrementAndGet();
                }
            }
        });
        assertThat(office.left()).as("seats left").isEqualTo(10);
        assertThat(refused.get()).as("bookings refused while seats were left").isEqualTo(0);
    }

    private static void fourAtOnce(Runnable visitor) throws InterruptedException {
        List<Thread> threads = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            threads.add(new Thread(visitor));
        }
        threads.forEach(Thread::start);
        for (Thread thread : threads) {
            thread.join();
        }
    }
}
