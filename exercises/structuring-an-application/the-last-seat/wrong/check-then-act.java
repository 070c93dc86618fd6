// Each call on an AtomicInteger is one step, but another thread can run between two calls.
package theatre;

import java.util.concurrent.atomic.AtomicInteger;

public class BoxOffice {
    private final AtomicInteger left;

    public BoxOffice(int seats) {
        left = new AtomicInteger(seats);
    }

    public boolean book(int seats) {
        if (seats > left.get()) {
            return false;
        }
        left.addAndGet(-seats);
        return true;
    }

    public void cancel(int seats) {
        left.addAndGet(seats);
    }

    public int left() {
        return left.get();
    }
}
