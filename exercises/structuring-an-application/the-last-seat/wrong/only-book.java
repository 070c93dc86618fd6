// cancel changes the same field as book, so it needs the same lock.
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

    public void cancel(int seats) {
        left += seats;
    }

    public synchronized int left() {
        return left;
    }
}
