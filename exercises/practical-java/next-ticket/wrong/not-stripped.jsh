// parseInt refuses spaces and line ends. Strip the text first.
import java.nio.channels.*;

synchronized int nextTicket(Path counter, int seats) throws IOException {
  try (FileChannel channel = FileChannel.open(Path.of("tickets.lock"),
           StandardOpenOption.CREATE, StandardOpenOption.WRITE);
       FileLock lock = channel.lock()) {
    int last = Files.exists(counter) ? Integer.parseInt(Files.readString(counter)) : 0;
    if (last >= seats) {
      throw new IllegalStateException("Sold out");
    }
    Files.writeString(counter, "" + (last + 1));
    return last + 1;
  }
}
