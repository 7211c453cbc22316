package yoshin.analysis;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import yoshin.base.Internal;
import yoshin.catalog.Days;
import yoshin.catalog.Event;
import yoshin.catalog.Threshold;
import yoshin.catalog.Timeline;
import yoshin.forecast.Counts;
import yoshin.geo.Circle;
import yoshin.geo.GeoPoint;
import yoshin.geo.NodeGrid;
import yoshin.geo.Region;
import yoshin.magnitude.BValue;
import yoshin.numerics.CountRange;
import yoshin.numerics.Estimate;
import yoshin.numerics.Fit;
import yoshin.sequence.HeadlineB;
import yoshin.sequence.Sequence;

/** A JSON object, written in the order it was filled. A number that is not finite becomes null. */
public final class Json {
  private final Map<String, @Nullable Object> members = new LinkedHashMap<>();

  /** The value may be a Json, a list, a number, a boolean, text or null. */
  public Json put(String key, @Nullable Object value) {
    members.put(key, value);
    return this;
  }

  /** The values of the estimates, by their parameters' keys. */
  public static Json values(List<Estimate> estimates) {
    Json json = new Json();
    estimates.forEach(estimate -> json.put(estimate.parameter().key(), estimate.value()));
    return json;
  }

  public static Json errors(List<Estimate> estimates) {
    Json json = new Json();
    estimates.forEach(estimate -> json.put(estimate.parameter().key(), estimate.error()));
    return json;
  }

  /** A time in ISO 8601 and UTC, or the day's number if the catalog has no calendar. */
  public static Object time(Timeline timeline, Instant time) {
    return timeline.elapsed() ? Days.sinceEpoch(time) : Timeline.UTC.iso(time);
  }

  public static Json event(Event event, Timeline timeline) {
    return new Json()
        .putTime(timeline, event.time())
        .put("latitude", event.latitude())
        .put("longitude", event.longitude())
        .put("depth", event.depth())
        .put("magnitude", event.magnitude());
  }

  @Internal
  public static Json sequence(Sequence sequence) {
    Timeline timeline = sequence.timeline();
    return new Json()
        .put("name", sequence.name())
        .put("mainshock", event(sequence.mainshock(), timeline))
        .put("rivals", sequence.rivals().stream().map(rival -> event(rival, timeline)).toList())
        .put("zone", sequence.zone().map(Region::text).orElse(null))
        .put("radius", sequence.circle().map(Circle::radiusKm).orElse(null))
        .put("onset", time(timeline, sequence.onset()))
        .put("knownUntil", time(timeline, sequence.knownUntil()))
        .put("mc", sequence.usualMc())
        .put("autoMinMagnitude", sequence.soundThreshold())
        .putThreshold(sequence.threshold())
        .putHeadlineB(sequence.b().orElse(null));
  }

  @Internal
  public Json putHeadlineB(@Nullable HeadlineB b) {
    return put("b", b == null ? null : b.b()).put("bError", b == null ? null : b.error());
  }

  public static Json place(GeoPoint place) {
    return new Json().put("latitude", place.latitude()).put("longitude", place.longitude());
  }

  /** Some nodes of a grid, each with its place and its values. */
  public static List<Json> nodes(
      NodeGrid grid, int[] nodes, Map<String, IntToDoubleFunction> columns) {
    return Arrays.stream(nodes)
        .mapToObj(
            node -> {
              Json json = place(grid.point(node));
              columns.forEach((key, column) -> json.put(key, column.applyAsDouble(node)));
              return json;
            })
        .toList();
  }

  /** What is expected of each "M ≥ m". */
  public static List<Json> counts(List<Double> magnitudes, Counts counts) {
    List<Json> rows = new ArrayList<>();
    for (CountRange range : counts.byMagnitude()) {
      rows.add(new Json().put("magnitude", magnitudes.get(rows.size())).putRange(range));
    }
    return rows;
  }

  /** Adds "time"; if the catalog has no calendar that is null, and "day" is added. */
  @Internal
  public Json putTime(Timeline timeline, Instant time) {
    return timeline.elapsed()
        ? put("time", null).put("day", time(timeline, time))
        : put("time", time(timeline, time));
  }

  @Internal
  public Json putRange(CountRange range) {
    return put("expected", range.mean())
        .put("probability", range.probability())
        .put("median", range.median())
        .put("low", range.low())
        .put("high", range.high());
  }

  @Internal
  public Json putB(String key, @Nullable BValue b) {
    return put(key, b == null ? null : b.b()).put(key + "Error", b == null ? null : b.error());
  }

  @Internal
  public Json putThreshold(Threshold threshold) {
    return put("minMagnitude", threshold.magnitude()).put("bin", threshold.binWidth());
  }

  @Internal
  public Json putFit(Fit fit) {
    return put("standardErrors", errors(fit.estimates()))
        .put("logLikelihood", fit.logLikelihood())
        .put("aic", fit.aic())
        .put("converged", fit.converged());
  }

  public void writeTo(Writer out) {
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).useDefaultPrettyPrinter();
      write(this, json);
      json.writeRaw('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void write(@Nullable Object value, JsonGenerator json) throws IOException {
    if (value instanceof Json object) {
      json.writeStartObject();
      for (Map.Entry<String, @Nullable Object> member : object.members.entrySet()) {
        json.writeFieldName(member.getKey());
        write(member.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object element : list) {
        write(element, json);
      }
      json.writeEndArray();
    } else if (value instanceof Double number && !Double.isFinite(number)) {
      json.writeNull();
    } else {
      json.writeObject(value);
    }
  }
}
