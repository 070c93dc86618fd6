package library.mail;

public interface Mailer {
    void send(String address, String text);
}
