import java.time.*;

LocalDate dispatch(LocalDate placed) {
  LocalDate day = placed.plusDays(1);
  while (day.getDayOfWeek() == DayOfWeek.SATURDAY || day.getDayOfWeek() == DayOfWeek.SUNDAY) {
    day = day.plusDays(1);
  }
  return day;
}
