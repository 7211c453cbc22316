package yoshin.io;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import yoshin.base.BadInputException;

/**
 * An FDSN event web service.
 *
 * @param base its address, without /fdsnws/event/1/query
 * @param format the reply to ask for
 */
public record EventService(String name, URI base, String format) {
  /** Text is lighter than QuakeML, but the ISC may not offer it and GeoNet rounds it. */
  public static final List<EventService> PRESETS =
      List.of(
          new EventService("USGS", URI.create("https://earthquake.usgs.gov"), "csv"),
          new EventService("ISC", URI.create("https://www.isc.ac.uk"), "xml"),
          new EventService("EMSC", URI.create("https://www.seismicportal.eu"), "text"),
          new EventService("INGV", URI.create("https://webservices.ingv.it"), "text"),
          new EventService("GeoNet", URI.create("https://service.geonet.org.nz"), "xml"));

  /** A preset by its name, or any service by its address; all of those offer QuakeML. */
  public static EventService parse(String text) {
    for (EventService preset : PRESETS) {
      if (preset.name.equalsIgnoreCase(text.strip())) {
        return preset;
      }
    }
    String refusal =
        "\""
            + text
            + "\" is neither an http(s) address nor one of "
            + PRESETS.stream().map(EventService::name).collect(joining(", "))
            + ".";
    try {
      URI base = new URI(text.strip().replaceFirst("/*(fdsnws/event/1.*)?$", ""));
      BadInputException.require(
          base.getHost() != null
              && base.getQuery() == null
              && base.getPort() < 65_536
              && String.valueOf(base.getScheme()).matches("https?"),
          refusal);
      return new EventService(requireNonNull(base.getHost()), base, "xml");
    } catch (URISyntaxException e) {
      throw new BadInputException(refusal, e);
    }
  }

  /** The form that {@link #parse} reads. */
  public String text() {
    return PRESETS.contains(this) ? name : base.toString();
  }
}
