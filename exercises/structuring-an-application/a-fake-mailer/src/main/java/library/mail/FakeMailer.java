package library.mail;

import java.util.ArrayList;
import java.util.List;

public class FakeMailer implements Mailer {
    private final List<String> sent = new ArrayList<>();

    @Override
    public void send(String address, String text) {
        sent.add(address + ": " + text);
    }

    public List<String> sent() {
        return sent;
    }
}
