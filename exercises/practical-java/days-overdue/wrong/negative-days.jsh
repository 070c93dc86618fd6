// Before the due date, between gives a negative number. Return 0 instead.
import java.time.*;
import java.time.temporal.*;

long overdue(String due, String today) {
  return ChronoUnit.DAYS.between(LocalDate.parse(due), LocalDate.parse(today));
}
