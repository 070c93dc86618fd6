// A refused customer still uses up a number. Check before you write.
import java.nio.channels.*;

synchronized int nextTicket(Path counter, int seats) throws IOException {
  try (FileChannel channel = FileChannel.open(Path.of("tickets.lock"),
           StandardOpenOption.CREATE, StandardOpenOption.WRITE);
       FileLock lock = channel.lock()) {
    int next = 1 + (Files.exists(counter) ? Integer.parseInt(Files.readString(counter).strip()) : 0);
    Files.writeString(counter, "" + next);
    if (next > seats) { throw new IllegalStateException("Sold out"); }
    return next;
  }
}
