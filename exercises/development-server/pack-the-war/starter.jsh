System.out.println("index.html");
System.out.println("Basket.class");
System.out.println("barcodes.jar");
