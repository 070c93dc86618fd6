int cost(int price, int copies) {
  return 0;
}

System.out.println(cost(800, 10));
