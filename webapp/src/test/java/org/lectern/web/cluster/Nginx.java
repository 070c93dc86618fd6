package org.lectern.web.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.lectern.web.Launched;

/** The reverse proxy of the operator's guide, on loopback and without TLS. */
record Nginx(Launched process, URI address) {
  private static final String SURROUNDINGS =
      """
      daemon off;
      master_process off;
      pid nginx.pid;
      error_log stderr notice;
      events {}
      http {
        access_log off;
        client_body_temp_path .;
        proxy_temp_path .;
        fastcgi_temp_path .;
        uwsgi_temp_path .;
        scgi_temp_path .;
      %s
      }""";

  static Nginx inFrontOf(int firstPort, int secondPort, Path folder) throws Exception {
    int port = PrivateServer.freePorts(1).get(0);
    String site =
        Files.readString(Path.of("../docs/operating/nginx.conf"))
            .replace(":8080;", ":" + firstPort + ";")
            .replace(":8081;", ":" + secondPort + ";")
            .replace("listen 443 ssl;", "listen 127.0.0.1:" + port + ";")
            .replaceAll("ssl_certificate.*", "");
    assertThat(site)
        .containsOnlyOnce("listen ")
        .contains("listen 127.0.0.1:")
        .doesNotContain(":8080;", ":8081;");
    Path home = Files.createDirectories(folder.resolve("nginx"));
    Files.writeString(home.resolve("nginx.conf"), SURROUNDINGS.formatted(site));
    Launched process =
        new Launched(
            new ProcessBuilder(
                "/usr/sbin/nginx", "-e", "stderr", "-p", home.toString(), "-c", "nginx.conf"),
            folder);
    process.await("(nginx/)");
    return new Nginx(process, URI.create("http://127.0.0.1:" + port + "/"));
  }
}
