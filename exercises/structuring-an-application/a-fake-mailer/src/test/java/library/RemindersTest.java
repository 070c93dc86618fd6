package library;

import static org.assertj.core.api.Assertions.*;

import java.time.LocalDate;
import java.util.List;
import library.mail.FakeMailer;
import org.junit.jupiter.api.Test;

class RemindersTest {
    private final LocalDate today = LocalDate.of(2024, 3, 10);
    private final FakeMailer mailer = new FakeMailer();

    @Test
    void eachFakeRemembersItsOwnMail() {
        mailer.send("ada@example.org", "Hello");
        assertThat(mailer.sent()).containsExactly("ada@example.org: Hello");
        assertThat(new FakeMailer().sent()).isEmpty();
    }

    @Test
    void theSameMailCanBeSentTwice() {
        mailer.send("ada@example.org", "Hello");
        mailer.send("ada@example.org", "Hello");
        assertThat(mailer.sent()).hasSize(2);
    }

    @Test
    void onlyLateLoansGetAReminder() {
        Reminders.send(List.of(
            new Loan("cy@example.org", "Kim", today.minusDays(1)),
            new Loan("bo@example.org", "Dracula", today),
            new Loan("di@example.org", "Ulysses", today.plusDays(1)),
            new Loan("ada@example.org", "Emma", today.minusMonths(11))), today, mailer);
        assertThat(mailer.sent()).containsExactly(
            "cy@example.org: Please return Kim",
            "ada@example.org: Please return Emma");
    }
}
