System.out.println("db.host=db.books.example");
System.out.println("db.user=website");
System.out.println("db.port=3307");
