package yoshin.io.formats;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.Reader;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import yoshin.base.BadInputException;
import yoshin.base.Internal;
import yoshin.base.Numbers;
import yoshin.catalog.Catalog;
import yoshin.io.ColumnRole;
import yoshin.io.ReadOptions;
import yoshin.io.TablePreview;
import yoshin.io.intake.CatalogFormat;
import yoshin.io.intake.Input;
import yoshin.io.intake.Intake;
import yoshin.io.intake.ReadLimits;
import yoshin.io.tables.Cells;
import yoshin.io.tables.ColumnName;
import yoshin.io.tables.JsonGrid;
import yoshin.io.tables.ZoneRule;

/**
 * A GeoJSON collection of points, as the USGS, INGV, EMSC and GeoNet issue, or else a list of JSON
 * records. It is streamed.
 */
@Internal
public final class GeoJsonFormat implements CatalogFormat {
  private static final Pattern START = Pattern.compile("\\s*(\\{\\s*\"|\\[\\s*[{\\[])");

  private static final Pattern FEATURES =
      Pattern.compile("\"(features|geometry|properties|FeatureCollection)\"");

  @Override
  public boolean recognises(Input input) {
    return START.matcher(input.headText()).lookingAt();
  }

  @Override
  public Optional<TablePreview> preview(Input input, ReadOptions options) throws IOException {
    try {
      return isTable(input, options)
          ? Optional.of(JsonGrid.preview(input, mapper(input.limits()), options))
          : Optional.empty();
    } catch (JsonProcessingException e) {
      throw damage(input, e);
    }
  }

  /** Plain records are read as a table, and so are features whose columns the user has named. */
  private static boolean isTable(Input input, ReadOptions options) {
    return !options.columns().isEmpty() || !FEATURES.matcher(input.headText()).find();
  }

  private static ObjectMapper mapper(ReadLimits limits) {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(com.fasterxml.jackson.core.json.JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(
                StreamReadConstraints.builder()
                    .maxNestingDepth(limits.nesting())
                    .maxStringLength(limits.lineLength())
                    .build())
            .build();
    return new ObjectMapper(factory);
  }

  @Override
  public void read(Input input, Intake intake) throws IOException {
    try {
      if (isTable(input, intake.options())) {
        JsonGrid.read(input, mapper(input.limits()), intake);
      } else {
        readFeatures(input, intake);
      }
    } catch (JsonProcessingException e) {
      throw damage(input, e);
    }
  }

  private static void readFeatures(Input input, Intake intake) throws IOException {
    intake.begin(
        input.headText().contains("earthquake.usgs.gov") ? "comcat_geojson" : "geojson",
        ZoneRule.UTC,
        null);
    ObjectMapper mapper = mapper(input.limits());
    Map<String, ColumnName> names = new HashMap<>();
    try (Reader text = input.reader();
        JsonParser json = mapper.createParser(text)) {
      BadInputException.require(
          findFeatures(json), input.name() + " is JSON, but not a GeoJSON collection of features.");
      while (json.nextToken() != JsonToken.END_ARRAY) {
        int line = json.currentTokenLocation().getLineNr();
        JsonNode feature = mapper.readTree(json);
        intake.record(line, () -> add(feature, names, intake));
      }
    }
  }

  private static BadInputException damage(Input input, JsonProcessingException e) {
    ReadLimits limits = input.limits();
    if (e instanceof com.fasterxml.jackson.core.exc.StreamConstraintsException) {
      return new ReadLimits.Exceeded(
          input.name(),
          "nests more than "
              + limits.nesting()
              + " deep or has a value of more than "
              + Numbers.count(limits.lineLength())
              + " characters");
    }
    return new BadInputException(
        input.name()
            + " is damaged or cut short"
            + (e.getLocation() == null ? "." : " at line " + e.getLocation().getLineNr() + "."),
        e);
  }

  private static boolean findFeatures(JsonParser json) throws IOException {
    if (json.nextToken() == JsonToken.START_ARRAY) {
      return true;
    }
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = json.currentName();
      if (json.nextToken() == JsonToken.START_ARRAY && name.equals("features")) {
        return true;
      }
      json.skipChildren();
    }
    return false;
  }

  private static void add(JsonNode feature, Map<String, ColumnName> names, Intake intake) {
    Map<ColumnRole, String> keys = new EnumMap<>(ColumnRole.class);
    Map<String, String> values = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> property : feature.path("properties").properties()) {
      JsonNode value = property.getValue();
      values.put(
          property.getKey(),
          value.isNull() ? "" : value.isValueNode() ? value.asText() : value.toString());
      ColumnName name = names.computeIfAbsent(property.getKey(), ColumnName::of);
      keys.merge(
          name.role(),
          property.getKey(),
          (held, next) -> name.rank() < requireNonNull(names.get(held)).rank() ? next : held);
    }
    BadInputException.require(
        names.size() < 1000, "The file's features have more than 1,000 different properties.");
    Function<ColumnRole, String> take =
        role -> requireNonNullElse(values.remove(keys.getOrDefault(role, "")), "");
    JsonNode point = feature.path("geometry").path("coordinates");
    BadInputException.require(
        point.isMissingNode() || point.path(1).isNumber(), "Its geometry is not a point.");
    String time = take.apply(ColumnRole.TIME);
    BadInputException.require(!time.isEmpty(), "It has no time.");
    // The EMSC's third coordinate is a height, so a stated depth goes first.
    String depth = take.apply(ColumnRole.DEPTH);
    intake.add(
        Cells.isNumber(time)
            ? Math.round(Cells.number(time, "time") * 1000)
            : intake.times().parse(time),
        point.path(1).asDouble(Double.NaN),
        point.path(0).asDouble(Double.NaN),
        depth.isEmpty() ? point.path(2).asDouble(Double.NaN) : Cells.number(depth, "depth"),
        Cells.number(take.apply(ColumnRole.MAG), "magnitude"));
    Map<String, String> texts = new LinkedHashMap<>();
    texts.put(
        Catalog.ID,
        feature.hasNonNull("id") ? feature.path("id").asText() : take.apply(ColumnRole.ID));
    texts.put(Catalog.MAGNITUDE_TYPE, take.apply(ColumnRole.MAG_TYPE));
    texts.put(Catalog.EVENT_TYPE, take.apply(ColumnRole.EVENT_TYPE));
    texts.put(Catalog.PLACE, take.apply(ColumnRole.PLACE));
    values.forEach(texts::putIfAbsent);
    texts.values().removeIf(String::isEmpty);
    texts.forEach(intake::text);
  }
}
