System.out.println("http://localhost:3306/webapps/shop/search&q=canal");
