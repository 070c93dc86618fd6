// In a pattern, mm is the minutes. The month is MM.
import java.time.*;
import java.time.format.*;

String logLine(LocalDateTime when, int status, String path) {
  return when.format(DateTimeFormatter.ofPattern("dd/mm HH:mm")) + " " + status + " " + path.replace("\n", "?");
}
