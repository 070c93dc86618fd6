String place(int number) { return printed().lines().skip(number - 1).findFirst().orElse("").strip(); }

@Test @DisplayName("Visitors get the front page")
void page() { assertTrue(place(1).equals("index.html"), "You have it at \"" + place(1) + "\". It must stay at the top, where visitors can fetch it."); }

@Test @DisplayName("Tomcat finds your class")
void compiled() { assertTrue(place(2).equals("WEB-INF/classes/Basket.class"), "You have it at \"" + place(2) + "\". Look in the lesson's table for the folder of compiled classes."); }

@Test @DisplayName("Tomcat finds the library")
void library() { assertTrue(place(3).equals("WEB-INF/lib/barcodes.jar"), "You have it at \"" + place(3) + "\". Look in the lesson's table for the whole path of the libraries' folder."); }
