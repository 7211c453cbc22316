package yoshin.catalog;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A column of text, held compactly: as codes while few values differ, as packed UTF-8 otherwise. A
 * million strings of their own would weigh more than all the numbers of the catalog.
 */
final class TextColumn {
  private static final int MOST_CODES = 2000;
  private static final int BLOCK_ROWS = 1024;

  private Map<String, Character> codeOf = new HashMap<>(Map.of("", (char) 0));
  private final List<String> dictionary = new ArrayList<>(List.of(""));
  private char[] codes = new char[16];
  private int coded;

  // Rows after the dictionary has filled up, in blocks so that no array outgrows an int.
  private final List<byte[]> blocks = new ArrayList<>();
  private final ByteArrayOutputStream openBlock = new ByteArrayOutputStream();
  private int[] ends = new int[16];
  private int packed;

  /** Sets a row beyond those already set. The rows passed over are empty. */
  void append(int row, String value) {
    if (row < coded + packed) {
      throw new IllegalStateException("row " + row + " has its text already");
    }
    while (coded + packed < row) {
      add("");
    }
    add(value);
  }

  private void add(String value) {
    if (dictionary.size() < MOST_CODES) {
      boolean repeats = coded > 0 && dictionary.get(codes[coded - 1]).equals(value);
      Character code = repeats ? Character.valueOf(codes[coded - 1]) : codeOf.get(value);
      if (code == null) {
        code = (char) dictionary.size();
        codeOf.put(value, code);
        dictionary.add(value);
      }
      codes = coded < codes.length ? codes : Arrays.copyOf(codes, coded * 2);
      codes[coded++] = code;
      return;
    }
    openBlock.writeBytes(value.getBytes(StandardCharsets.UTF_8));
    ends = packed < ends.length ? ends : Arrays.copyOf(ends, packed * 2);
    ends[packed++] = openBlock.size();
    if (packed % BLOCK_ROWS == 0) {
      closeBlock();
    }
  }

  private void closeBlock() {
    blocks.add(openBlock.toByteArray());
    openBlock.reset();
  }

  /** Ends the appending, and frees what only that needed. */
  void seal() {
    closeBlock();
    codeOf = Map.of();
    codes = Arrays.copyOf(codes, coded);
    ends = Arrays.copyOf(ends, packed);
  }

  String get(int row) {
    if (row < coded) {
      return dictionary.get(codes[row]);
    }
    int index = row - coded;
    if (index >= packed) {
      return "";
    }
    int start = index % BLOCK_ROWS == 0 ? 0 : ends[index - 1];
    return new String(
        blocks.get(index / BLOCK_ROWS), start, ends[index] - start, StandardCharsets.UTF_8);
  }
}
