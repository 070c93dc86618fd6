package shop;

public record Book(String title, int pence) {}
