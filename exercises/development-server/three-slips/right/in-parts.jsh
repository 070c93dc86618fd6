System.out.println("http://localhost:8080" + "/shop/search" + "?q=canal");
