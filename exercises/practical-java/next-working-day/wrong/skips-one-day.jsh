// Moving on from a Saturday lands on a Sunday. Keep moving, with while rather than if.
import java.time.*;

LocalDate dispatch(LocalDate placed) {
  LocalDate day = placed.plusDays(1);
  if (day.getDayOfWeek() == DayOfWeek.SATURDAY || day.getDayOfWeek() == DayOfWeek.SUNDAY) {
    day = day.plusDays(1);
  }
  return day;
}
