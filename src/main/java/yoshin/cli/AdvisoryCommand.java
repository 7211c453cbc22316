package yoshin.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import yoshin.analysis.Findings;
import yoshin.analysis.Values;
import yoshin.analysis.forecast.Advisories;
import yoshin.base.BadInputException;
import yoshin.base.Progress;
import yoshin.io.ReadResult;
import yoshin.io.intake.Input;
import yoshin.project.Follower;
import yoshin.sequence.Scope;

/** The advisory's command, which can also follow a catalog until it is stopped. */
final class AdvisoryCommand extends AnalysisCommand<Advisories.Settings, Advisories.Result> {
  private static final Advisories ADVISORIES = Advisories.VIEW;

  @picocli.CommandLine.Option(
      names = "--follow",
      order = 50,
      paramLabel = "JOURNAL",
      description =
          "Keep running: reissue when the file changes or its download has news, keep each advisory in this file, and score it.")
  private @Nullable Path journal;

  @picocli.CommandLine.Option(
      names = "--every",
      order = 51,
      paramLabel = "SECONDS",
      description = "How often --follow looks. Default: 30.")
  private double seconds = 30;

  @picocli.CommandLine.Option(
      names = "--looks",
      order = 52,
      paramLabel = "N",
      description = "Stop following after so many looks. Default: never.")
  private long looks = Long.MAX_VALUE;

  private Advisories.@Nullable Result latest;

  AdvisoryCommand() {
    super(ADVISORIES);
  }

  @Override
  Findings analyse(Input input, Progress progress) {
    Map<String, String> texts = given(spec());
    if (journal == null) {
      BadInputException.require(
          !texts.containsKey("every") && !texts.containsKey("looks"),
          "--every and --looks need --follow.");
      return super.analyse(input, progress);
    }
    BadInputException.require(
        Stream.of("at", "hours", "to", "preset", "journal").noneMatch(texts::containsKey),
        "--follow forecasts from the latest events and names the journal, so it takes no --at, --hours, --to, --preset or --journal.");
    BadInputException.require(
        seconds >= 0.01 && seconds <= 86_400 && looks >= 1,
        "--every must lie between 0.01 and 86,400 seconds, and --looks must be 1 or more.");
    texts.put(Advisories.JOURNAL.name(), journal.toString());
    Values values = values(texts, input);
    values.check(ADVISORIES.options());
    checkOutputs(ADVISORIES, values);

    return follow(input, values, progress);
  }

  private Findings follow(Input input, Values values, Progress progress) {
    Advisories.Settings settings = ADVISORIES.settings(values);
    Follower follower = new Follower(files(), this::read, Instant::now);
    ReadResult read = input.read();
    String said = "";
    for (long look = 1; ; look++) {
      Follower.Round round =
          follower.look(
              read,
              (fresh, at) ->
                  latest =
                      ADVISORIES.issue(
                          Scope.of(input.selected()).applyTo(fresh.catalog()),
                          settings,
                          at,
                          progress),
              progress);
      read = round.read();
      String notice = round.notice().replace('\n', ' ');
      boolean news = round.at() != null || (!notice.isEmpty() && !notice.equals(said));
      said = news ? notice : said;
      Findings findings = ADVISORIES.present(requireNonNull(latest).withNotice(said), values);
      if (news) {
        spec().commandLine().getErr().println(round.at() != null ? findings.sentence() : notice);
        save(findings, values, look == 1, progress);
      }
      if (look == looks) {
        return findings;
      }
      pause();
    }
  }

  /** A full disk should not end a watch that has started well. */
  private void save(Findings findings, Values values, boolean first, Progress progress) {
    try {
      write(this, ADVISORIES, values, findings, catalog -> "", progress);
    } catch (BadInputException e) {
      if (first) {
        throw e;
      }
      spec().commandLine().getErr().println(e.getMessage());
    }
  }

  private void pause() {
    try {
      Thread.sleep(Math.round(1000 * seconds));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }
}
