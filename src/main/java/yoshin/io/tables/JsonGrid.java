package yoshin.io.tables;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import yoshin.base.BadInputException;
import yoshin.base.Internal;
import yoshin.base.Numbers;
import yoshin.io.ReadOptions;
import yoshin.io.TablePreview;
import yoshin.io.intake.Input;
import yoshin.io.intake.Intake;

/**
 * A list of JSON records as a table. The fields of a record, and of the objects within it, are its
 * columns; a list of lists has its columns by position. It is streamed.
 */
@Internal
public final class JsonGrid implements Grid {
  private static final int ROWS_NAMED = 500;
  private static final int MOST_COLUMNS = 1000;

  /** pyCSEP writes each event as a list of these, under "catalog". */
  private static final List<String> PYCSEP =
      List.of("id", "epoch_ms", "latitude", "longitude", "depth", "magnitude");

  private final Input input;
  private final ObjectMapper mapper;
  private final List<String> names = new ArrayList<>();
  private String listName = "";

  /** The names that the file gives to a list of lists, as pandas does. */
  private final List<String> stated = new ArrayList<>();

  private JsonGrid(Input input, ObjectMapper mapper) throws IOException {
    this.input = input;
    this.mapper = mapper;
    Set<String> seen = new LinkedHashSet<>();
    int[] count = {0};
    records(
        (line, record) -> {
          seen.addAll(fields(record).keySet());
          return ++count[0] < ROWS_NAMED && seen.size() < MOST_COLUMNS;
        });
    names.addAll(seen);
  }

  /** Reads the events of such a list. */
  public static void read(Input input, ObjectMapper mapper, Intake intake) throws IOException {
    TableReader.read(layout(input, mapper, intake.options()), intake);
  }

  public static TablePreview preview(Input input, ObjectMapper mapper, ReadOptions options)
      throws IOException {
    return layout(input, mapper, options).preview();
  }

  private static TableLayout layout(Input input, ObjectMapper mapper, ReadOptions options)
      throws IOException {
    JsonGrid grid = new JsonGrid(input, mapper);
    BadInputException.require(
        !grid.names.isEmpty(), input.name() + " is JSON, but holds no list of events.");
    List<Row> sample = grid.first(ROWS_NAMED);
    boolean positional = grid.names.get(0).equals("1");
    List<String> names =
        !positional
            ? grid.names
            : grid.stated.size() == grid.names.size()
                ? List.copyOf(grid.stated)
                : grid.listName.equals("catalog") && grid.names.size() == PYCSEP.size()
                    ? PYCSEP
                    : Collections.nCopies(grid.names.size(), "");
    boolean named = !names.get(0).isEmpty();
    return TableLayout.of(
        new TableStart(grid, named ? TableStart.NAMED_BY_KEYS : 0, 0, names, named ? 1 : 0, sample),
        options);
  }

  @Override
  public boolean canShift() {
    return false;
  }

  @Override
  public void visit(Predicate<Row> visitor) throws IOException {
    records(
        (line, record) -> {
          Map<String, String> fields = fields(record);
          return visitor.test(
              new Row(line, names.stream().map(name -> fields.getOrDefault(name, "")).toList()));
        });
  }

  private void records(BiPredicate<Integer, JsonNode> visitor) throws IOException {
    try (Reader text = input.reader();
        JsonParser json = mapper.createParser(text)) {
      boolean more = findList(json);
      if (!more) {
        transposed(visitor);
      }
      while (more && json.currentToken() != null && json.currentToken() != JsonToken.END_ARRAY) {
        int line = json.currentTokenLocation().getLineNr();
        more = visitor.test(line, mapper.readTree(json));
        json.nextToken();
      }
    }
  }

  /** An object that has a list, or an object keyed by row, for each column. It is read whole. */
  private void transposed(BiPredicate<Integer, JsonNode> visitor) throws IOException {
    Map<String, java.util.Iterator<JsonNode>> columns = new LinkedHashMap<>();
    int rows = 0;
    try (Reader text = input.reader()) {
      JsonNode whole = mapper.readTree(text);
      for (JsonNode column : whole) {
        rows = Math.max(rows, column.size());
      }
      for (Map.Entry<String, JsonNode> column : whole.properties()) {
        if (column.getValue().size() == rows) {
          columns.put(column.getKey(), column.getValue().elements());
        }
      }
    }
    boolean more = columns.size() > 1;
    for (int row = 1; more && row <= rows; row++) {
      var record = mapper.createObjectNode();
      columns.forEach((name, values) -> record.set(name, values.next()));
      more = visitor.test(row, record);
    }
  }

  /** Moves to the first record of the first list of records, or of a file with one on each line. */
  private boolean findList(JsonParser json) throws IOException {
    if (input.head().size() > 1
        && input.head().stream().limit(2).allMatch(line -> line.strip().matches("\\{.*\\}"))) {
      return json.nextToken() != null;
    }
    for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
      if (token == JsonToken.START_ARRAY) {
        listName = requireNonNullElse(json.currentName(), "");
        if (json.nextToken().isStructStart() && !listName.equals("fields")) {
          return true;
        }
        if (listName.matches("columns|fields|headers?")) {
          stated.clear();
          for (; json.currentToken() == JsonToken.VALUE_STRING; json.nextToken()) {
            stated.add(json.getText());
          }
        }
      }
    }
    return false;
  }

  private static Map<String, String> fields(JsonNode record) {
    Map<String, String> fields = new LinkedHashMap<>();
    if (record.isArray()) {
      IntStream.range(0, record.size())
          .forEach(i -> fields.put(String.valueOf(i + 1), text(record.get(i))));
    } else {
      flatten("", record, fields);
    }
    return fields;
  }

  private static void flatten(String parent, JsonNode object, Map<String, String> fields) {
    JsonNode point = object.path("coordinates");
    if (point.path(1).isNumber()) {
      List<String> axes = List.of("longitude", "latitude", "depth");
      IntStream.range(0, Math.min(3, point.size()))
          .forEach(i -> fields.putIfAbsent(axes.get(i), text(point.get(i))));
      return;
    }
    for (Map.Entry<String, JsonNode> field : object.properties()) {
      String key = field.getKey();
      if (field.getValue().isObject()) {
        flatten(key, field.getValue(), fields);
      } else if (!(key.equals("type") && field.getValue().asText().equals("Feature"))) {
        // {"magnitude": {"value": 4}} is named for its parent.
        boolean bare = !parent.isEmpty() && key.equals("value");
        boolean qualified =
            !parent.isEmpty()
                && !parent.equals("properties")
                && (fields.containsKey(key) || key.equals("type"));
        fields.put(bare ? parent : qualified ? parent + "_" + key : key, text(field.getValue()));
      }
    }
  }

  private static String text(JsonNode value) {
    return value.isNull()
        ? ""
        : value.isFloatingPointNumber() && Double.isFinite(value.asDouble())
            ? Numbers.exact(value.asDouble())
            : value.isValueNode() ? value.asText().strip() : value.toString();
  }
}
