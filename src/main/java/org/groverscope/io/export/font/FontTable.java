package org.groverscope.io.export.font;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Bytes as a TrueType file has them: whole numbers of 16 and 32 bits, the high byte first. */
final class FontTable {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  FontTable bytes(byte[] more) {
    bytes.writeBytes(more);
    return this;
  }

  FontTable shorts(int... values) {
    for (int value : values) {
      bytes.write(value >> 8);
      bytes.write(value);
    }
    return this;
  }

  FontTable ints(int... values) {
    for (int value : values) {
      shorts(value >> 16, value);
    }
    return this;
  }

  /** The three numbers that precede a sorted list, for a binary search of it. */
  FontTable searchHints(int count, int entryBytes) {
    int power = Integer.highestOneBit(count);
    return shorts(
        power * entryBytes, Integer.numberOfTrailingZeros(power), (count - power) * entryBytes);
  }

  FontTable padded() {
    return bytes(new byte[-size() & 3]);
  }

  int size() {
    return bytes.size();
  }

  int checksum() {
    ByteBuffer words = ByteBuffer.wrap(Arrays.copyOf(toArray(), (size() + 3) & ~3));
    int sum = 0;
    while (words.hasRemaining()) {
      sum += words.getInt();
    }
    return sum;
  }

  byte[] toArray() {
    return bytes.toByteArray();
  }
}
