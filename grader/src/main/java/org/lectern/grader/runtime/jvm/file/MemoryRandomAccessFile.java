package org.lectern.grader.runtime.jvm.file;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;

/** Takes the place of {@link java.io.RandomAccessFile}. It inherits the methods that read. */
public class MemoryRandomAccessFile extends DataInputStream implements DataOutput {
  private final FileChannel channel;
  private final DataOutputStream out;

  public MemoryRandomAccessFile(File file, String mode) throws FileNotFoundException {
    this(file.getPath(), mode);
  }

  public MemoryRandomAccessFile(String file, String mode) throws FileNotFoundException {
    this(open(file, mode));
  }

  private MemoryRandomAccessFile(FileChannel channel) {
    super(Channels.newInputStream(channel));
    this.channel = channel;
    this.out = new DataOutputStream(Channels.newOutputStream(channel));
  }

  private static FileChannel open(String file, String mode) throws FileNotFoundException {
    return switch (mode) {
      case "r" -> MemoryStreams.channel(file, READ);
      case "rw", "rws", "rwd" -> MemoryStreams.channel(file, READ, WRITE, CREATE);
      default ->
          throw new IllegalArgumentException(
              "Illegal mode \"" + mode + "\" must be one of \"r\", \"rw\", \"rws\", or \"rwd\"");
    };
  }

  public FileChannel getChannel() {
    return channel;
  }

  public long getFilePointer() throws IOException {
    return channel.position();
  }

  public void seek(long position) throws IOException {
    if (position < 0) {
      throw new IOException("Negative seek offset");
    }
    channel.position(position);
  }

  public long length() throws IOException {
    return channel.size();
  }

  public void setLength(long length) throws IOException {
    if (length > channel.size()) {
      channel.write(ByteBuffer.allocate(1), length - 1);
    } else {
      channel.truncate(length);
    }
  }

  @Override
  public void write(int value) throws IOException {
    out.write(value);
  }

  @Override
  public void write(byte[] bytes) throws IOException {
    out.write(bytes);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    out.write(bytes, offset, length);
  }

  @Override
  public void writeBoolean(boolean value) throws IOException {
    out.writeBoolean(value);
  }

  @Override
  public void writeByte(int value) throws IOException {
    out.writeByte(value);
  }

  @Override
  public void writeShort(int value) throws IOException {
    out.writeShort(value);
  }

  @Override
  public void writeChar(int value) throws IOException {
    out.writeChar(value);
  }

  @Override
  public void writeInt(int value) throws IOException {
    out.writeInt(value);
  }

  @Override
  public void writeLong(long value) throws IOException {
    out.writeLong(value);
  }

  @Override
  public void writeFloat(float value) throws IOException {
    out.writeFloat(value);
  }

  @Override
  public void writeDouble(double value) throws IOException {
    out.writeDouble(value);
  }

  @Override
  public void writeBytes(String text) throws IOException {
    out.writeBytes(text);
  }

  @Override
  public void writeChars(String text) throws IOException {
    out.writeChars(text);
  }

  @Override
  public void writeUTF(String text) throws IOException {
    out.writeUTF(text);
  }
}
