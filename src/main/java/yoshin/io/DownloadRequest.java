package yoshin.io;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import yoshin.base.BadInputException;
import yoshin.base.Numbers;
import yoshin.catalog.Limits;
import yoshin.catalog.Selection;
import yoshin.catalog.Timeline;
import yoshin.geo.Region;

/**
 * What to download.
 *
 * @param selection must have a start; without an end it runs to the present
 */
public record DownloadRequest(EventService service, Selection selection) {
  private static final String LABEL = "Downloaded from ";

  public DownloadRequest {
    BadInputException.require(
        selection.from() != null, "A download needs the start of its period.");
  }

  /** The first line of a downloaded file, from which it can be updated later. */
  public String label() {
    Map<String, @Nullable Object> limits = new LinkedHashMap<>();
    limits.put("from", selection.from());
    limits.put("to", selection.to());
    limits.put("min-mag", selection.magnitudes().min());
    limits.put("max-mag", selection.magnitudes().max());
    limits.put("min-depth", selection.depths().min());
    limits.put("max-depth", selection.depths().max());
    limits.put("earthquakes-only", selection.earthquakesOnly() ? "yes" : null);
    limits.values().removeIf(Objects::isNull);
    return LABEL
        + service.text()
        + limits.entrySet().stream()
            .map(limit -> "; " + limit.getKey() + " " + limit.getValue())
            .collect(joining())
        + selection.regions().stream()
            .map(region -> "; region " + region.text())
            .collect(joining());
  }

  public static boolean isLabel(String label) {
    return label.startsWith(LABEL);
  }

  /** Reads what {@link #label} wrote. */
  public static DownloadRequest parse(String label) {
    BadInputException.require(
        isLabel(label),
        "This catalog was not downloaded by Yoshin, or not saved whole as CSV, so it cannot be updated.");
    String[] parts = label.substring(LABEL.length()).split("; ", -1);
    Function<String, Stream<String>> values =
        key ->
            Arrays.stream(parts)
                .filter(part -> part.startsWith(key + " "))
                .map(part -> part.substring(key.length() + 1));
    Function<String, Optional<Double>> number =
        key -> values.apply(key).findFirst().map(text -> Numbers.parse(text, key));
    return new DownloadRequest(
        EventService.parse(parts[0]),
        new Selection(
            values.apply("from").findFirst().map(Timeline.UTC::parse).orElse(null),
            values.apply("to").findFirst().map(Timeline.UTC::parse).orElse(null),
            new Limits(number.apply("min-mag").orElse(null), number.apply("max-mag").orElse(null)),
            new Limits(
                number.apply("min-depth").orElse(null), number.apply("max-depth").orElse(null)),
            values.apply("region").map(Region::parse).toList(),
            null,
            values.apply("earthquakes-only").findAny().isPresent()));
  }
}
