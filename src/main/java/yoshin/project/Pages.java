package yoshin.project;

import java.io.IOException;
import java.io.OutputStream;
import yoshin.figure.chart.Figure;
import yoshin.report.Table;

/** Where a report's parts go, in order. */
interface Pages {
  /** The level is 1 for the title. */
  void heading(int level, String text);

  void paragraph(String text);

  /** Small print. */
  void note(String text);

  void warning(String text);

  void figure(Figure figure);

  void table(Table table);

  void writeTo(OutputStream out) throws IOException;
}
