System.out.println("# The real shop");
System.out.println("db.port = 3307");
System.out.println("db.user = website");
System.out.println("db.host = db.books.example");
