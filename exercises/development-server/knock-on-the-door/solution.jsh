System.out.println("mysql -h db.books.example -P 3307 -u hana -p orders");
