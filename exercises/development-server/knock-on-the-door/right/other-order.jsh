System.out.println("mysql -uhana -p -P3307 -h db.books.example orders");
