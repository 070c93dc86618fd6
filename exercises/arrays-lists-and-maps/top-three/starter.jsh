List<Integer> dearest(List<Integer> prices) {
  return prices;
}

System.out.println(dearest(List.of(899, 1650, 550, 1650, 1300)));
