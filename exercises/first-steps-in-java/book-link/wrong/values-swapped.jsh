// formatted fills the gaps in order, and the gap for the id comes first.
Scanner in = new Scanner(System.in);
String title = in.nextLine();
int id = in.nextInt();
String item = """
    <li>
      <a href="/book?id=%s">%s</a>
    </li>
    """;
System.out.print(item.formatted(title, id));
