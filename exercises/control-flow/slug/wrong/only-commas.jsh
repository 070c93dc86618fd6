// Titles hold other marks than commas. Go through the characters, and keep only those that are allowed.
Scanner in = new Scanner(System.in);
String title = in.nextLine().toLowerCase();
System.out.println(title.replace(",", "").replace(" ", "-"));
