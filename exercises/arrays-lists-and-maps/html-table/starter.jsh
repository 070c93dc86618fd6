String table(String[][] rows) {
  return "<table></table>";
}

System.out.println(table(new String[][] {{"Atlas", "12"}, {"Diary"}}));
