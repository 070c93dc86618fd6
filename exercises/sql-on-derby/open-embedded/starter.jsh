int countBikes() throws SQLException {
  return 0;
}

System.out.println(countBikes());
