package org.spinney.assembly;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spinney.format.Layout;
import org.spinney.format.TextInput;
import org.spinney.neural.Network;
import org.spinney.neural.NeuralModel;
import org.spinney.segment.Abbreviations;
import org.spinney.segment.SegmenterModel;
import org.spinney.store.Models;

/**
 * The stage of {@code Segmenter}.
 *
 * @param network the one that settles its unsure breaks, if there is one
 */
public record SegmenterStage(SegmenterModel model, Layout layout, @Nullable Network network)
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
          if (network == null) {
            return new SegmenterStage(linear, layout, null);
          }
          Network running = NeuralModel.load(models, network).open(models);
          return new SegmenterStage(linear.settledBy(running::startOdds), layout, running);
        });
  }

  private static SegmenterModel linear(Settings settings, Models models) throws IOException {
    SegmenterModel model = models.load(SegmenterModel.KIND, settings.variant());
    String abbreviations = settings.optional("abbreviationsLocation", String.class);
    return abbreviations == null
        ? model
        : model.with(Abbreviations.ofList(TextInput.open(Path.of(abbreviations), null)));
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
