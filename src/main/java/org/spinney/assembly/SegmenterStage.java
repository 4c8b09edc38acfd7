package org.spinney.assembly;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.spinney.format.Layout;
import org.spinney.format.TextInput;
import org.spinney.language.LanguageCheck;
import org.spinney.neural.Network;
import org.spinney.neural.NeuralModel;
import org.spinney.segment.Abbreviations;
import org.spinney.segment.SegmenterModel;
import org.spinney.store.Models;

/**
 * The stage of {@code Segmenter}.
 *
 * @param network the one that settles its unsure breaks, if there is one
 * @param check notices text in another language, unless the language of the models is not known
 */
public record SegmenterStage(
    SegmenterModel model, Layout layout, @Nullable Network network, @Nullable LanguageCheck check)
    implements Stage {
  public static Setup<SegmenterStage> setUp(Settings settings) {
    Layout layout = settings.choice("layout", Layout.class);
    String network = settings.optional("network", String.class);
    return new Setup<>(
        models -> {
          List<String> files =
              new ArrayList<>(List.of(SegmenterModel.KIND.fileName(settings.variant())));
          files.addAll(network == null ? List.of() : NeuralModel.files(models, network));
          return files;
        },
        models -> {
          SegmenterModel linear = linear(settings, models);
          LanguageCheck check = Languages.check(models).orElse(null);
          if (network == null) {
            return new SegmenterStage(linear, layout, null, check);
          }
          Network running = NeuralModel.load(models, network).open(models);
          return new SegmenterStage(linear.settledBy(running::startOdds), layout, running, check);
        });
  }

  private static SegmenterModel linear(Settings settings, Models models) throws IOException {
    SegmenterModel model = models.load(SegmenterModel.KIND, settings.variant());
    String abbreviations = settings.optional("abbreviationsLocation", String.class);
    return abbreviations == null
        ? model
        : model.with(Abbreviations.ofList(TextInput.open(Path.of(abbreviations), null)));
  }

  /** Returns a warning if a text is plainly in another language than the models are for. */
  public Optional<String> languageWarning(String text) {
    return check == null ? Optional.empty() : Languages.warning(check, text);
  }

  /** A sentence that is given as words needs no segmenting. */
  @Override
  public Findings apply(Findings findings) {
    return findings;
  }

  @Override
  public void close() {
    if (network != null) {
      network.close();
    }
  }
}
