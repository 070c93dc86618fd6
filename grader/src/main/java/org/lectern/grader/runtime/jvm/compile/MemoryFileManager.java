package org.lectern.grader.runtime.jvm.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.Kind;
import org.lectern.grader.runtime.jvm.source.SourceFiles;

/** Gives javac its sources and further classes from memory, and keeps what it writes. */
final class MemoryFileManager extends ForwardingJavaFileManager<JavaFileManager> {
  private final Map<String, byte[]> classPath;
  private final boolean showsLectern;
  private final List<Written> written = new ArrayList<>();

  /** A class that javac has made, and the file that it was in. */
  record Written(SourceFiles.Part part, ByteArrayOutputStream bytes) {}

  /** A file of any name. Its first public class is taken to be the one that it is named after. */
  static final class JavaFile extends SimpleJavaFileObject {
    final SourceFiles.Part part;
    private @Nullable String publicClass;

    JavaFile(SourceFiles.Part part) {
      super(URI.create("memory:///" + part.offset() + ".java"), Kind.SOURCE);
      this.part = part;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return part.text();
    }

    @Override
    public boolean isNameCompatible(String simpleName, Kind wanted) {
      if (simpleName.endsWith("-info")) {
        return false;
      }
      publicClass = publicClass == null ? simpleName : publicClass;
      return simpleName.equals(publicClass);
    }
  }

  private static final class ClassBytes extends SimpleJavaFileObject {
    private final String name;
    private final byte[] bytes;
    private final ByteArrayOutputStream output = new ByteArrayOutputStream();

    ClassBytes(String name, byte[] bytes) {
      super(URI.create("memory:///" + URLEncoder.encode(name, UTF_8) + ".class"), Kind.CLASS);
      this.name = name;
      this.bytes = bytes;
    }

    @Override
    public InputStream openInputStream() {
      return new ByteArrayInputStream(bytes);
    }

    @Override
    public OutputStream openOutputStream() {
      return output;
    }
  }

  /** The classes are by their binary names. Only tests are shown Lectern's own classes. */
  MemoryFileManager(
      JavaFileManager libraries, Map<String, byte[]> classPath, boolean showsLectern) {
    super(libraries);
    this.classPath = classPath;
    this.showsLectern = showsLectern;
  }

  List<Written> written() {
    return written;
  }

  @Override
  public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
      throws IOException {
    if (location != StandardLocation.CLASS_PATH) {
      return super.list(location, packageName, kinds, recurse);
    }
    List<JavaFileObject> found = new ArrayList<>();
    if (showsLectern || !packageName.startsWith("org.lectern.")) {
      super.list(location, packageName, Set.of(JavaFileObject.Kind.CLASS), recurse)
          .forEach(found::add);
    }
    classPath.forEach(
        (name, bytes) -> {
          if (name.substring(0, Math.max(0, name.lastIndexOf('.'))).equals(packageName)) {
            found.add(new ClassBytes(name, bytes));
          }
        });
    return found;
  }

  @Override
  public String inferBinaryName(Location location, JavaFileObject file) {
    return file instanceof ClassBytes own ? own.name : super.inferBinaryName(location, file);
  }

  @Override
  public JavaFileObject getJavaFileForOutput(
      Location location, String className, JavaFileObject.Kind kind, FileObject source) {
    ClassBytes file = new ClassBytes(className, new byte[0]);
    written.add(new Written(((JavaFile) source).part, file.output));
    return file;
  }
}
