import java.time.*;
import java.time.temporal.*;

long overdue(String due, String today) {
  return 0;
}

System.out.println(overdue("2025-04-30", "2025-05-09"));
