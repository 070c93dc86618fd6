Scanner in = new Scanner(System.in);
String title = in.nextLine().toLowerCase();
String slug = "";
for (int i = 0; i < title.length(); i++) {
  String one = title.substring(i, i + 1);
  if ("abcdefghijklmnopqrstuvwxyz ".contains(one)) { slug += one; }
}
System.out.println(slug.replace(" ", "-"));
