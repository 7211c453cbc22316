package yoshin.io.tables;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import yoshin.base.BadInputException;
import yoshin.base.Internal;
import yoshin.base.Numbers;
import yoshin.io.ReadOptions;
import yoshin.io.TablePreview;
import yoshin.io.intake.CatalogFormat;
import yoshin.io.intake.Input;
import yoshin.io.intake.Intake;
import yoshin.io.intake.ReadLimits;

/** An xlsx workbook, whose sheets are read as tables. */
@Internal
public final class WorkbookFormat implements CatalogFormat {
  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|\\\\.");
  private static final long MILLIS_PER_DAY = 86_400_000;

  private interface Use<T> {
    T of(List<TableStart> tables) throws IOException;
  }

  /** Only a workbook is still a zip after unpacking. */
  @Override
  public boolean recognises(Input input) {
    return input.startsWith('P', 'K', 3, 4);
  }

  @Override
  public void read(Input input, Intake intake) throws IOException {
    withTables(
        input,
        tables -> {
          if (tables.size() > 1 && tables.get(1).recognised() > 0) {
            Grid grid = tables.get(0).grid();
            intake.warn(
                input.name()
                    + " has several sheets of events; only \""
                    + (grid instanceof SheetGrid sheet
                        ? sheet.sheet.getName()
                        : ((TextGrid) grid).input().name())
                    + "\" is read.");
          }
          TableReader.read(TableLayout.of(tables.get(0), intake.options()), intake);
          return true;
        });
  }

  @Override
  public Optional<TablePreview> preview(Input input, ReadOptions options) throws IOException {
    return Optional.of(
        withTables(input, tables -> TableLayout.of(tables.get(0), options).preview()));
  }

  private static <T> T withTables(Input input, Use<T> use) throws IOException {
    try (InputStream stream = input.stream();
        ReadableWorkbook workbook = new ReadableWorkbook(stream, new ReadingOptions(true, true))) {
      List<TableStart> tables = new ArrayList<>();
      for (Sheet sheet : workbook.getSheets().toList()) {
        SheetGrid grid = new SheetGrid(sheet, workbook.isDate1904());
        List<Grid.Row> first = grid.first(20);
        boolean pasted = !first.isEmpty() && first.stream().allMatch(row -> row.width() == 1);
        (pasted ? TableFormat.start(asText(grid, input.limits())) : TableStart.best(List.of(grid)))
            .ifPresent(tables::add);
      }
      if (tables.isEmpty()) {
        throw TableFormat.noTable(input);
      }
      tables.sort(Comparator.comparingInt(table -> -table.recognised()));
      return use.of(tables);
    } catch (BadInputException | Intake.Enough | CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      // The library reports damage with whatever exception it happens to meet.
      throw new BadInputException(input.name() + " is a damaged workbook.", e);
    }
  }

  /** A text file that was pasted into a sheet has each of its lines in one cell. */
  private static Input asText(SheetGrid grid, ReadLimits limits) throws IOException {
    StringBuilder text = new StringBuilder();
    int[] line = {1};
    grid.visit(
        row -> {
          text.append("\n".repeat(Math.max(0, row.line() - line[0])))
              .append(String.join(",", row.cells().subList(0, row.width())));
          line[0] = row.line();
          return true;
        });
    byte[] bytes = text.append('\n').toString().getBytes(StandardCharsets.UTF_8);
    return new Input(
        grid.sheet.getName(),
        () -> new ByteArrayInputStream(bytes),
        StandardCharsets.UTF_8,
        limits);
  }

  private record SheetGrid(Sheet sheet, boolean from1904) implements Grid {
    @Override
    public void visit(Predicate<Row> visitor) throws IOException {
      try (var rows = sheet.openStream()) {
        int width = 0;
        for (var each = rows.iterator(); each.hasNext(); ) {
          var row = each.next();
          // A sheet stores no empty cells at the end of a row, and its cells never shift.
          width = Math.max(width, row.getCellCount());
          Row cells =
              new Row(
                  row.getRowNum(),
                  IntStream.range(0, width)
                      .mapToObj(i -> i < row.getCellCount() ? text(row.getCell(i)) : "")
                      .toList());
          if (cells.width() > 0 && !visitor.test(cells)) {
            return;
          }
        }
      }
    }

    @Override
    public boolean canShift() {
      return false;
    }

    private String text(@Nullable Cell cell) {
      if (cell == null || cell.getType() == CellType.EMPTY) {
        return "";
      }
      if (!(cell.getValue() instanceof BigDecimal number)) {
        return (cell.getType() == CellType.ERROR
                ? requireNonNullElse(cell.getRawValue(), "#VALUE!")
                : cell.getText())
            .strip();
      }
      double value = number.doubleValue();
      return isDate(cell) && value >= 0 && value < 3e6 ? date(value) : Numbers.exact(value);
    }

    private static boolean isDate(Cell cell) {
      int id = requireNonNullElse(cell.getDataFormatId(), 0);
      String format =
          LITERAL.matcher(requireNonNullElse(cell.getDataFormatString(), "")).replaceAll("");
      return (id >= 14 && id <= 22)
          || (id >= 27 && id <= 36)
          || (id >= 45 && id <= 47)
          || (id >= 50 && id <= 58)
          || format.matches("(?i).*[ydhs].*");
    }

    /** Day numbers resolve about a microsecond, so milliseconds are what was typed. */
    private String date(double serial) {
      LocalDateTime zero =
          (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, serial < 61 ? 31 : 30))
              .atStartOfDay();
      LocalDateTime time = zero.plus(Math.round(serial * MILLIS_PER_DAY), ChronoUnit.MILLIS);
      return serial < 1
          ? time.toLocalTime().toString()
          : serial % 1 == 0 ? time.toLocalDate().toString() : time.toString();
    }
  }
}
