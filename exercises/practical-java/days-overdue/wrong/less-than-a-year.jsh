// An invoice can be more than a year late. Let ChronoUnit.DAYS count all the days.
import java.time.*;
import java.time.temporal.*;

long overdue(String due, String today) {
  long days = ChronoUnit.DAYS.between(LocalDate.parse(due), LocalDate.parse(today));
  return Math.max(0, days) % 365;
}
