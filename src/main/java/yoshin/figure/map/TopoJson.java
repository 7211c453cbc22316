package yoshin.figure.map;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Reads the numbers of the files in maps/, which have no spaces and list their objects before their
 * arcs. It scans by hand, because a JSON parser keeps the first map waiting for half a second.
 */
final class TopoJson {
  private static final String ARCS = "\"arcs\":";

  private final byte[] bytes;
  private final String text;

  TopoJson(byte[] bytes) {
    this.bytes = bytes;
    text = new String(bytes, StandardCharsets.ISO_8859_1);
  }

  double[] pair(String name) {
    int start = text.lastIndexOf("\"" + name + "\":[") + name.length() + 4;
    int comma = text.indexOf(',', start);
    return new double[] {
      Double.parseDouble(text.substring(start, comma)),
      Double.parseDouble(text.substring(comma + 1, text.indexOf(']', comma)))
    };
  }

  /** Each arc's steps: dx, dy, dx, dy … */
  List<int[]> arcs() {
    List<int[]> arcs = new ArrayList<>();
    readLists(text.indexOf(ARCS, endOf(text.indexOf("\"objects\":"))), true, arcs);
    return arcs;
  }

  /** The rings of a named object, each as the numbers of its arcs. */
  List<int[]> rings(String object) {
    List<int[]> rings = new ArrayList<>();
    int start = text.indexOf("\"" + object + "\":");
    int end = endOf(start);
    for (int at = text.indexOf(ARCS, start); at < end; at = text.indexOf(ARCS, at + 1)) {
      readLists(at, false, rings);
    }
    return rings;
  }

  /** Where the first object after a position closes. */
  private int endOf(int from) {
    int at = text.indexOf('{', from) + 1;
    for (int depth = 1; depth > 0; at++) {
      depth += bytes[at] == '{' ? 1 : bytes[at] == '}' ? -1 : 0;
    }
    return at;
  }

  /** Flattens nested arrays into their innermost ones, or into the lists of those. */
  private void readLists(int key, boolean ofPairs, List<int[]> lists) {
    int[] numbers = new int[64];
    int count = 0;
    int depth = 0;
    int at = key + ARCS.length();
    do {
      byte next = bytes[at++];
      if (next == '[') {
        depth++;
      } else if (next == ']') {
        if (count > 0 && (!ofPairs || depth == 2)) {
          lists.add(Arrays.copyOf(numbers, count));
          count = 0;
        }
        depth--;
      } else if (next != ',') {
        int value = next == '-' ? 0 : next - '0';
        while (bytes[at] >= '0' && bytes[at] <= '9') {
          value = 10 * value + bytes[at++] - '0';
        }
        numbers = count < numbers.length ? numbers : Arrays.copyOf(numbers, 2 * count);
        numbers[count++] = next == '-' ? -value : value;
      }
    } while (depth > 0);
  }
}
