import java.time.*;
import java.time.format.*;

String logLine(LocalDateTime when, int status, String path) {
  String time = when.format(DateTimeFormatter.ofPattern("dd/MM HH:mm"));
  return "%s %d %s".formatted(time, status, path.replace("\n", "?"));
}
