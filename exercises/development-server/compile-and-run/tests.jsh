String command(int number) { return printed().lines().skip(number - 1).findFirst().orElse("").strip().replaceAll(" +", " "); }

@Test @DisplayName("The first command compiles the file")
void compiles() { assertTrue(command(1).equals("javac Stocktake.java"), "Your first command is \"" + command(1) + "\"."); }

@Test @DisplayName("The second command runs the compiled class")
void runs() { assertTrue(command(2).equals("java Stocktake"), "Your second command is \"" + command(2) + "\"."); }
