package library;

import java.time.LocalDate;

public record Loan(String address, String title, LocalDate due) {}
