String name = "ada";
String password = "a guess";

String sql = "SELECT name FROM members WHERE name = '" + name
    + "' AND password = '" + password + "'";
System.out.println(sql);

Connection db = DriverManager.getConnection(
    "jdbc:mysql://localhost/forum", "app", "secret");
ResultSet rows = db.createStatement().executeQuery(sql);
System.out.println(rows.next()
    ? "Welcome, " + rows.getString("name")
    : "Wrong name or password");
