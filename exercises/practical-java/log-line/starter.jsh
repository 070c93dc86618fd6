import java.time.*;
import java.time.format.*;

String logLine(LocalDateTime when, int status, String path) {
  return when + " " + status + " " + path;
}

LocalDateTime sample = LocalDateTime.of(2025, 5, 9, 14, 7);
System.out.println(logLine(sample, 404, "/unicorns.html"));
