boolean isIsbn(String text) {
  return text.matches("\\d{13}");
}

System.out.println(isIsbn("978-1-00000-000-9"));
