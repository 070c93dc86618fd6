package shop;

import java.util.List;

public class Main {
    public static void main(String[] args) {
        List<Book> books = List.of(new Book("Emma", 799), new Book("Kim", 650));
        System.out.println("To pay: " + Checkout.total(books));
    }
}
