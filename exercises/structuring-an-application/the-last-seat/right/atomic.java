package theatre;

import java.util.concurrent.atomic.AtomicInteger;

public class BoxOffice {
    private final AtomicInteger left;

    public BoxOffice(int seats) {
        left = new AtomicInteger(seats);
    }

    public boolean book(int seats) {
        return left.getAndUpdate(now -> now < seats ? now : now - seats) >= seats;
    }

    public void cancel(int seats) {
        left.addAndGet(seats);
    }

    public int left() {
        return left.get();
    }
}
