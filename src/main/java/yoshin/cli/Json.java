package yoshin.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import yoshin.catalog.Timeline;
import yoshin.numerics.Estimate;
import yoshin.numerics.Fit;

/** A JSON object, written in the order it was filled. A number that is not finite becomes null. */
final class Json {
  private final Map<String, @Nullable Object> members = new LinkedHashMap<>();

  /** The value may be a Json, a list, a number, a boolean, text or null. */
  Json put(String key, @Nullable Object value) {
    members.put(key, value);
    return this;
  }

  /** The values of the estimates, by their parameters' keys. */
  static Json values(List<Estimate> estimates) {
    Json json = new Json();
    estimates.forEach(estimate -> json.put(estimate.parameter().key(), estimate.value()));
    return json;
  }

  static Json errors(List<Estimate> estimates) {
    Json json = new Json();
    estimates.forEach(estimate -> json.put(estimate.parameter().key(), estimate.error()));
    return json;
  }

  /** A time in ISO 8601; null if the catalog has no calendar. */
  static @Nullable String time(Timeline timeline, Instant time) {
    return timeline.elapsed() ? null : timeline.iso(time);
  }

  Json putFit(Fit fit) {
    return put("standardErrors", errors(fit.estimates()))
        .put("logLikelihood", fit.logLikelihood())
        .put("aic", fit.aic())
        .put("converged", fit.converged());
  }

  void writeTo(Writer out) {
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
