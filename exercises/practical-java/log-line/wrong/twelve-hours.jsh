// hh is the 12-hour clock, so the afternoon looks like the night. Use HH.
import java.time.*;
import java.time.format.*;

String logLine(LocalDateTime when, int status, String path) {
  return when.format(DateTimeFormatter.ofPattern("dd/MM hh:mm")) + " " + status + " " + path.replace("\n", "?");
}
