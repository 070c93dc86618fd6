import java.nio.channels.*;

synchronized int nextTicket(Path counter, int seats) throws IOException {
  try (FileChannel channel = FileChannel.open(Path.of("tickets.lock"),
           StandardOpenOption.CREATE, StandardOpenOption.WRITE);
       FileLock lock = channel.lock()) {
    return 0;
  }
}
