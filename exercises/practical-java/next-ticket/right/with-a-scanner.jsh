import java.nio.channels.*;

synchronized int nextTicket(Path counter, int seats) throws IOException {
  try (FileChannel channel = FileChannel.open(Path.of("tickets.lock"),
           StandardOpenOption.CREATE, StandardOpenOption.WRITE);
       FileLock lock = channel.lock()) {
    int ticket = 1;
    if (Files.exists(counter)) { ticket += new Scanner(Files.readString(counter)).nextInt(); }
    if (ticket <= seats) {
      Files.writeString(counter, ticket + "\n");
      return ticket;
    }
  }
  throw new IllegalStateException();
}
