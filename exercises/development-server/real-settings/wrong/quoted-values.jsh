// In a properties file, quotes become part of the value. Leave the single quotes out.
System.out.println("db.host='db.books.example'");
System.out.println("db.user='website'");
System.out.println("db.port='3307'");
