package yoshin.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are worked by hand. */
class NumbersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "44.33|44.3",
        "0.0035896|0.00359",
        "5.53e-20|5.53e-20",
        "33353.2|33,353",
        "0.9996|1.00",
        "0|0",
        "-0.5|-0.500"
      })
  void significantDigits(double value, String text) {
    assertThat(Numbers.significant(value, 3)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({"0.9999,>99%", "1,>99%", "0.917,92%", "0.05,5.0%", "0.0001,<0.1%", "0,0%"})
  void aPercentageClaimsNoFalseCertainty(double probability, String text) {
    assertThat(Numbers.percent(probability)).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "NaN", "Infinity", "1e999", "3d", "0x10", "2,5"})
  void refusesWhatIsNotAFiniteDecimal(String text) {
    assertThatThrownBy(() -> Numbers.parse(text, "It")).isInstanceOf(BadInputException.class);
  }
}
