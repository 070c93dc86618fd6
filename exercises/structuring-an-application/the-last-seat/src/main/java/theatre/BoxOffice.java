package theatre;

public class BoxOffice {
    private int left;

    public BoxOffice(int seats) {
        left = seats;
    }

    public synchronized boolean book(int seats) {
        if (seats > left) {
            return false;
        }
        left -= seats;
        return true;
    }

    public synchronized void cancel(int seats) {
        left += seats;
    }

    public synchronized int left() {
        return left;
    }
}
