package library;

import java.time.LocalDate;
import java.util.List;
import library.mail.Mailer;

public class Reminders {
    public static void send(List<Loan> loans, LocalDate today, Mailer mailer) {
        loans.stream()
            .filter(loan -> today.isAfter(loan.due()))
            .forEach(loan -> mailer.send(loan.address(), "Please return " + loan.title()));
    }
}
