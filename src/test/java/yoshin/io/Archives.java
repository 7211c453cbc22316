package yoshin.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes packed files for tests. */
final class Archives {
  private Archives() {}

  static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }

  static byte[] zip(Map<String, byte[]> entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> entry : new TreeMap<>(entries).entrySet()) {
        out.putNextEntry(new ZipEntry(entry.getKey()));
        out.write(entry.getValue());
      }
    }
    return bytes.toByteArray();
  }

  /** A workbook of one sheet, in which style 1 is a date and style 2 a time of day. */
  static byte[] workbook(String rows) throws IOException {
    String office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    Map<String, byte[]> parts = new HashMap<>();
    Map.of(
            "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='"
                    + type
                    + "sheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='"
                    + type
                    + "styles+xml'/></Types>",
            "xl/workbook.xml",
                "<workbook xmlns:r='"
                    + office
                    + "'><sheets><sheet name='Events' sheetId='1' r:id='r1'/></sheets></workbook>",
            "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='r1' Type='"
                    + office
                    + "/worksheet' Target='worksheets/sheet1.xml'/></Relationships>",
            "xl/styles.xml",
                "<styleSheet><cellXfs count='3'><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='21'/></cellXfs></styleSheet>",
            "xl/worksheets/sheet1.xml",
                "<worksheet><sheetData>" + rows + "</sheetData></worksheet>")
        .forEach((name, xml) -> parts.put(name, xml.getBytes(StandardCharsets.UTF_8)));
    return zip(parts);
  }
}
