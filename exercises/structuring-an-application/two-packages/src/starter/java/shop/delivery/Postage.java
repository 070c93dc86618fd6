package shop.delivery;

public class Postage {
    static int forGoods(int pence) {
        return 0;
    }
}
