import java.time.*;

long overdue(String due, String today) {
  int days = 0;
  for (LocalDate day = LocalDate.parse(due); day.isBefore(LocalDate.parse(today)); day = day.plusDays(1)) { days++; }
  return days;
}
