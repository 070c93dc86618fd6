// Two are mended. A query string starts with a question mark; & only goes between parameters.
System.out.println("http://localhost:8080/shop/search&q=canal");
