package yoshin.ui;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import org.jspecify.annotations.Nullable;
import yoshin.base.Numbers;
import yoshin.catalog.Days;
import yoshin.catalog.Timeline;
import yoshin.figure.ForecastFigures;
import yoshin.forecast.ForecastModel;
import yoshin.forecast.ForecastSettings;
import yoshin.forecast.GivenParameters;
import yoshin.forecast.Trials;
import yoshin.magnitude.UtsuFitter;
import yoshin.numerics.Parameter;
import yoshin.rate.Background;

/** The fields of a {@link ForecastSettings}. */
final class ForecastForm {
  private static final double NARROW_LABEL = 36;
  private static final double[] SHORTCUT_DAYS = {0.25, 1, 3, 7};

  private final Session session;
  private final Form form;
  private final Field at;
  private final Field days;
  private final Field start;
  private final Field fitTo;
  private final Map<ForecastModel, CheckBox> models = new EnumMap<>(ForecastModel.class);
  private final CheckBox swarm;
  private final CheckBox background;
  private final ComboBox<UtsuFitter.Method> utsuMethod;
  private final Map<Parameter, Field> given = new LinkedHashMap<>();
  private final Field trials;
  private final Field seed;
  private final Field cap;

  ForecastForm(Session session, Form form, Node runButton) {
    this.session = session;
    this.form = form;
    at =
        form.field(
            "forecast-at",
            "end of the selection",
            "The forecast time, as 2004-10-25 00:00. Events after it are used only as what was observed.");
    days = form.field("forecast-days", "", "The length of the forecast, in days.");
    start =
        form.field(
            "fit-from", "first event", "Events up to this time only trigger, and are not fitted.");
    fitTo =
        form.field(
            "fit-to",
            "forecast time",
            "Events between this time and the forecast time trigger, but are not fitted.");
    form.heading("Forecast", timeShortcuts(), runButton);
    form.row("At", NARROW_LABEL, at);
    form.row("Days", NARROW_LABEL, days);
    form.heading("Fitting period");
    form.row("From", NARROW_LABEL, start);
    form.row("To", NARROW_LABEL, fitTo);
    form.heading("Models");
    for (ForecastModel model : ForecastModel.values()) {
      CheckBox box =
          form.check(
              "model-" + model.number(),
              model.number() + " " + model.description().replace("truncated", "trunc."));
      box.setGraphic(Swatch.of(ForecastFigures.pen(model)));
      models.put(model, box);
    }
    swarm =
        Controls.described(
            form.check("swarm", "Swarm (no mainshock)"),
            "All events count in the magnitude laws, and models 1-3 do not apply.");
    background =
        Controls.described(
            form.check("forecast-background", "Fit a background rate μ"),
            "Otherwise μ is held at 0, as suits a place that was quiet before.");
    utsuMethod = MagnitudesPane.utsuChoice(form);
    form.row("Utsu by", 52, utsuMethod);
    form.heading("Parameters, in place of fitted");
    addParameterFields();
    form.heading("Simulation");
    trials = form.field("trials", "", "The number of simulated trials for each ETAS model.");
    seed = form.field("seed", "", "One seed always gives one result.");
    cap = form.field("cap", "", "An exploding trial is stopped at this many events.");
    form.row("Trials", NARROW_LABEL, trials, new Label("Seed"), seed);
    form.row("Cap", NARROW_LABEL, cap);
  }

  private void addParameterFields() {
    List<Parameter> all = GivenParameters.ALL;
    for (Parameter parameter : all) {
      given.put(
          parameter,
          form.field(
              "given-" + parameter.key(), "", parameter.label() + ": leave empty to fit it."));
    }
    for (int i = 0; i < all.size(); i += 2) {
      Label second = new Label(all.get(i + 1).symbol());
      second.setMinWidth(34);
      second.setAlignment(Pos.CENTER_RIGHT);
      form.row(
          all.get(i).symbol(),
          12,
          requireNonNull(given.get(all.get(i))),
          second,
          requireNonNull(given.get(all.get(i + 1))));
    }
  }

  private Node timeShortcuts() {
    MenuButton menu =
        Controls.classed(Controls.named("forecast-when", new MenuButton("When")), Styles.FLAT);
    for (double after : SHORTCUT_DAYS) {
      menu.getItems()
          .add(
              Controls.item(
                  (after < 1 ? Math.round(after * 24) + " hours" : Numbers.days(after))
                      + " after the mainshock",
                  "",
                  () -> setAfterMainshock(after)));
    }
    menu.getItems().add(Controls.item("At the end of the selection", "", () -> setAt(null)));
    return menu;
  }

  private void setAfterMainshock(double after) {
    session
        .selected()
        .ifPresent(
            selected ->
                session
                    .tasks()
                    .start(
                        "",
                        progress ->
                            selected.measured().time(selected.measured().largest().orElseThrow()),
                        time -> setAt(Days.after(time, after).truncatedTo(ChronoUnit.MINUTES)),
                        session.messages()::fail));
  }

  private void setAt(@Nullable Instant time) {
    at.setTime(session.timeline(), time);
    fitTo.clear();
    form.commit(at);
  }

  ForecastSettings read() {
    Map<Parameter, Double> values = new HashMap<>();
    given.forEach(
        (parameter, field) ->
            Optional.ofNullable(field.number(parameter.symbol()))
                .ifPresent(value -> values.put(parameter, value)));
    Timeline timeline = session.timeline();
    Trials usual = Trials.DEFAULT;
    return new ForecastSettings(
        at.time(timeline),
        days.number("The length", ForecastSettings.DEFAULT.days()),
        start.time(timeline),
        fitTo.time(timeline),
        Swatch.ticked(models),
        new Trials(
            trials.count("The number of trials", usual.count()),
            seed.whole("The seed", usual.seed()),
            cap.count("The cap", usual.cap())),
        swarm.isSelected(),
        background.isSelected() ? Background.FREE : Background.ZERO,
        utsuMethod.getValue(),
        new GivenParameters(values));
  }

  void show(ForecastSettings settings) {
    Timeline timeline = session.timeline();
    at.setTime(timeline, settings.at());
    days.setNumber(settings.days());
    start.setTime(timeline, settings.start());
    fitTo.setTime(timeline, settings.fitTo());
    models.forEach((model, box) -> box.setSelected(settings.models().contains(model)));
    swarm.setSelected(settings.swarm());
    background.setSelected(settings.background() == Background.FREE);
    utsuMethod.setValue(settings.utsuMethod());
    given.forEach((parameter, field) -> field.setNumber(settings.given().get(parameter)));
    trials.show(String.valueOf(settings.trials().count()));
    seed.show(String.valueOf(settings.trials().seed()));
    cap.show(String.valueOf(settings.trials().cap()));
  }
}
