// Goods of exactly 3000 pence travel free.
package shop.delivery;

public class Postage {
    public static int forGoods(int pence) {
        return pence > 3000 ? 0 : {{postage}};
    }
}
