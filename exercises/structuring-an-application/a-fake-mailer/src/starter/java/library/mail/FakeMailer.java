package library.mail;

import java.util.List;

public class FakeMailer implements Mailer {
    @Override
    public void send(String address, String text) {
    }

    public List<String> sent() {
        return List.of();
    }
}
