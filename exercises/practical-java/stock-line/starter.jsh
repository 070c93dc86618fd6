String stockLine(String title, int copies, int pence) {
  return title + "|" + copies + "|" + pence / 100.0;
}

System.out.println(stockLine("Atlas", 7, 1205));
System.out.println(stockLine("The Ninth Ferry", 120, 899));
