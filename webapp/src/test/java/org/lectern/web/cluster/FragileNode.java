package org.lectern.web.cluster;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.lectern.grader.sandbox.Reply;
import org.lectern.grader.sandbox.Request;
import org.lectern.grader.sandbox.Workers;
import org.lectern.web.grading.broker.Broker;
import org.lectern.web.grading.broker.WorkerNode;

/**
 * A worker node that, as far as the broker can tell, dies on meeting a fatal word and is restarted:
 * its connection runs through a relay, which is cut. No real answer is known to do that.
 */
final class FragileNode implements Workers {
  private final ServerSocket relay = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
  private final List<Socket> sockets = new CopyOnWriteArrayList<>();
  private final AtomicInteger deaths = new AtomicInteger();
  private final CompletableFuture<Void> connected = new CompletableFuture<>();
  private final Workers sandbox;
  private final String fatalWord;
  private final WorkerNode node;

  FragileNode(PrivateRabbit rabbit, Workers sandbox, String fatalWord) throws IOException {
    this.sandbox = sandbox;
    this.fatalWord = fatalWord;
    new Thread(() -> relayTo(rabbit.port())).start();
    String url = rabbit.url().replaceFirst("[0-9]+$", Integer.toString(relay.getLocalPort()));
    node = new WorkerNode(new Broker(url), this);
    connected.complete(null);
  }

  @Override
  public <R> Reply<R> call(Request<R> request) {
    if (request instanceof Request.Grade grade && grade.answer().onlyText().contains(fatalWord)) {
      connected.join();
      deaths.incrementAndGet();
      sockets.forEach(FragileNode::cut);
    }
    return sandbox.call(request);
  }

  long restarts() {
    return deaths.get();
  }

  @Override
  public int size() {
    return sandbox.size();
  }

  @Override
  public String describeSandbox() {
    return sandbox.describeSandbox();
  }

  @Override
  public void close() {
    node.close();
    cut(relay);
  }

  private void relayTo(int port) {
    try {
      while (true) {
        Socket near = relay.accept();
        Socket far = new Socket(InetAddress.getLoopbackAddress(), port);
        sockets.addAll(List.of(near, far));
        new Thread(() -> pass(near, far)).start();
        new Thread(() -> pass(far, near)).start();
      }
    } catch (IOException closed) {
      // The test is over.
    }
  }

  private static void pass(Socket from, Socket to) {
    try (to) {
      from.getInputStream().transferTo(to.getOutputStream());
    } catch (IOException cut) {
      // That is what the relay is for.
    }
  }

  private static void cut(Closeable socket) {
    try {
      socket.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
