package org.lectern.web.serve.asset;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.CRC32;
import org.lectern.web.http.Gzip;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.UrlPaths;

/** Serves styles and scripts, compressed once, at addresses that change when any of them does. */
public final class AssetServlet extends HttpServlet {
  private static final Map<String, String> TYPES =
      Map.of(
          "css",
          "text/css;charset=UTF-8",
          "js",
          "text/javascript;charset=UTF-8",
          "svg",
          "image/svg+xml");

  private record Asset(String type, byte[] plain, byte[] gzipped) {}

  private final Map<String, Asset> assets = new HashMap<>();
  private final String version;

  public AssetServlet(Map<String, byte[]> files) {
    CRC32 checksum = new CRC32();
    files.forEach(
        (path, content) -> {
          checksum.update(content);
          String type =
              TYPES.getOrDefault(
                  path.substring(path.lastIndexOf('.') + 1), "text/plain;charset=UTF-8");
          assets.put(path, new Asset(type, content, Gzip.compress(content)));
        });
    version = Long.toHexString(checksum.getValue());
  }

  /** The first part of each asset's path. */
  public String version() {
    return version;
  }

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    String path = UrlPaths.idIn(request);
    Asset asset = assets.get(path.substring(path.indexOf('/') + 1));
    if (asset == null) {
      throw HttpException.notFound("There is no such file.");
    }
    // A page from before an upgrade still gets its files, but they are not cached.
    if (path.startsWith(version + "/")) {
      response.setHeader("Cache-Control", "public, max-age=31536000, immutable");
    }
    boolean compress = String.valueOf(request.getHeader("Accept-Encoding")).contains("gzip");
    if (compress) {
      response.setHeader("Content-Encoding", "gzip");
    }
    byte[] body = compress ? asset.gzipped() : asset.plain();
    response.setHeader("Vary", "Accept-Encoding");
    response.setContentType(asset.type());
    response.setContentLength(body.length);
    response.getOutputStream().write(body);
  }
}
