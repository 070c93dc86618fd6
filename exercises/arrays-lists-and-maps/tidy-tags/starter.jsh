String tidy(String typed) {
  return typed;
}

System.out.println(tidy(" crime,boats , ,crime"));
