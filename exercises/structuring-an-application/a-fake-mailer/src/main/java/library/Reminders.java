package library;

import java.time.LocalDate;
import java.util.List;
import library.mail.Mailer;

public class Reminders {
    public static void send(List<Loan> loans, LocalDate today, Mailer mailer) {
        for (Loan loan : loans) {
            if (loan.due().isBefore(today)) {
                mailer.send(loan.address(), "Please return " + loan.title());
            }
        }
    }
}
