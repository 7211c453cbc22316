package yoshin.io;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import yoshin.base.Internal;

/** Reads the JSON files that Yoshin writes. */
public final class JsonFiles {
  private JsonFiles() {}

  /** Refuses a file with anything missing, null or left over. */
  public static ObjectMapper strict() {
    return new ObjectMapper()
        .enable(
            DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
            DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES,
            DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
        .setDefaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL));
  }

  /**
   * The same, but a key that earlier versions lack may be missing if it is marked to be read as
   * empty or as null.
   */
  @Internal
  public static ObjectMapper ofAnyVersion() {
    return strict()
        .disable(
            DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
            DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
        .setDefaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL));
  }
}
