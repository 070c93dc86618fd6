import java.time.LocalDate;

LocalDate dispatch(LocalDate placed) {
  return placed.plusDays(switch (placed.getDayOfWeek()) {
    case FRIDAY -> 3;
    case SATURDAY -> 2;
    default -> 1;
  });
}
