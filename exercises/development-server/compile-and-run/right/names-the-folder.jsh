System.out.println("javac ./Stocktake.java");
System.out.println("java -cp . Stocktake");
