String label(String name, String town) {
  return name + " (" + town.toUpperCase() + ")";
}

System.out.println(label("Hana", "Leeds"));
System.out.println(label("Sam", null));
