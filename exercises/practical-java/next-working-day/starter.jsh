import java.time.*;

LocalDate dispatch(LocalDate placed) {
  return placed;
}

System.out.println(dispatch(LocalDate.of(2025, 5, 9)));
