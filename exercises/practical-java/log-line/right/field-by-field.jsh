import java.time.*;

String logLine(LocalDateTime when, int status, String path) {
  return String.format("%02d/%02d %02d:%02d %d %s",
      when.getDayOfMonth(), when.getMonthValue(), when.getHour(), when.getMinute(), status, path).replace('\n', '?');
}
