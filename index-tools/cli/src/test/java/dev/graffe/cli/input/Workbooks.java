package dev.graffe.cli.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes the smallest workbooks that hold some cells. */
public final class Workbooks {
  /** The styles that a cell can name: 1 is a date, and 2 a code of five digits. */
  private static final String STYLES =
      "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='00000'/></numFmts><cellXfs>"
          + "<xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='164'/></cellXfs></styleSheet>";

  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  private Workbooks() {}

  /**
   * Returns a workbook of sheets, each given as a name and then its rows. Lines are rows, and bars
   * part cells. A cell is a number, a text, or the rest of a {@code c} element after a {@code <}.
   */
  public static byte[] of(String... sheets) throws IOException {
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder names = new StringBuilder();
    StringBuilder targets = new StringBuilder();
    for (int i = 0; i < sheets.length; i += 2) {
      names.append("<sheet name='%s' r:id='r%d'/>".formatted(sheets[i], i));
      targets.append("<Relationship Id='r%d' Target='s%d.xml'/>".formatted(i, i));
      parts.put("xl/s" + i + ".xml", sheet(sheets[i + 1]));
    }
    parts.put(
        "[Content_Types].xml",
        "<Types><Override PartName='/xl/styles.xml' ContentType='"
            + TYPE
            + "styles+xml'/></Types>");
    parts.put("xl/styles.xml", STYLES);
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + targets + "</Relationships>");
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets>"
            + names
            + "</sheets></workbook>");
    return zip(parts);
  }

  /** Returns a zip file of some texts. */
  public static byte[] zip(Map<String, String> parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  private static String sheet(String rows) {
    StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
    List<String> lines = rows.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      if (!lines.get(i).isEmpty()) {
        xml.append("<row r='").append(i + 1).append("'>");
        Arrays.stream(lines.get(i).split("\\|", -1)).map(Workbooks::cell).forEach(xml::append);
        xml.append("</row>");
      }
    }
    return xml + "</sheetData></worksheet>";
  }

  private static String cell(String cell) {
    if (cell.startsWith("<")) {
      return "<c " + cell.substring(1) + "</c>";
    }
    return cell.matches("[\\d.]*")
        ? "<c><v>" + cell + "</v></c>"
        : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>";
  }
}
