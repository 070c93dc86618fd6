int sign(Path book, String name) throws IOException {
  return 0;
}

System.out.println(sign(Path.of("visitors.txt"), "Hana"));
System.out.println(sign(Path.of("visitors.txt"), "Sam"));
