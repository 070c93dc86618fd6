// A book that is due today is not late yet.
package library;

import java.time.LocalDate;
import java.util.List;
import library.mail.Mailer;

public class Reminders {
    public static void send(List<Loan> loans, LocalDate today, Mailer mailer) {
        for (Loan loan : loans) {
            if (!loan.due().isAfter(today)) {
                mailer.send(loan.address(), "Please return " + loan.title());
            }
        }
    }
}
