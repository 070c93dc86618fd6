// A small -p is for the password. The port needs a capital -P.
System.out.println("mysql -h db.books.example -p 3307 -u hana -p orders");
