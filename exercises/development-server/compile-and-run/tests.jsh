String command(int number) { return printed().lines().skip(number - 1).findFirst().orElse("").strip().replaceAll(" +", " "); }

@Test @DisplayName("The first command compiles the file")
void compiles() { assertTrue(command(1).matches("javac ((-d|-cp|-classpath|--class-path) \\./? )*(\\.[/\\\\])?Stocktake\\.java"), "Your first command is \"" + command(1) + "\"."); }

@Test @DisplayName("The second command runs the compiled class")
void runs() { assertTrue(command(2).matches("java ((-cp|-classpath|--class-path) \\./? )?Stocktake"), "Your second command is \"" + command(2) + "\"."); }
