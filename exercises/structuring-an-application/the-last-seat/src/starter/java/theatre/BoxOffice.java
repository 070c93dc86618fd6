package theatre;

public class BoxOffice {
    private int left;

    public BoxOffice(int seats) {
        left = seats;
    }

    public boolean book(int seats) {
        if (seats > left) {
            return false;
        }
        left -= seats;
        return true;
    }

    public void cancel(int seats) {
        left += seats;
    }

    public int left() {
        return left;
    }
}
