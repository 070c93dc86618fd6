// A static list is shared by all mailers, so one test would see the mail of another.
package library.mail;

import java.util.ArrayList;
import java.util.List;

public class FakeMailer implements Mailer {
    private static final List<String> sent = new ArrayList<>();

    @Override
    public void send(String address, String text) {
        sent.add(address + ": " + text);
    }

    public List<String> sent() {
        return sent;
    }
}
