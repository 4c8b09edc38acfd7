package org.spinney.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.spinney.format.ConllSentence;

/**
 * The parsers of raw text that users pick today. Those from PyPI are installed and trained once,
 * and then reused.
 */
final class RawPeers {
  private static final Path SCRIPTS = Path.of("src/bench/python").toAbsolutePath();

  private final Path folder;
  private final Peers peers;

  RawPeers(Path folder) {
    this.folder = folder;
    peers = new Peers(folder);
  }

  /**
   * Its stock model. It takes each line of its standard input as a document. Without {@code
   * strictAcronym} it doubles the stop of an abbreviation that ends a sentence, and its output
   * cannot be scored.
   */
  Contender.Launcher coreNlp() {
    return (input, output) ->
        peers
            .java(
                "corenlp/*",
                "edu.stanford.nlp.pipeline.StanfordCoreNLP -annotators tokenize,pos,lemma,depparse -outputFormat conllu"
                    + " -tokenize.options invertible=true,splitHyphenated=true,strictAcronym=true")
            .redirectErrorStream(false)
            .redirectError(folder.resolve("peer.log").toFile())
            .redirectInput(input.toFile())
            .redirectOutput(output.toFile());
  }

  /** Trains a peer by its script, such as {@code spacy}. */
  Contender.Launcher trained(String peer, List<ConllSentence> treebank, List<ConllSentence> dev)
      throws IOException, InterruptedException {
    peers.once(
        "python", new ProcessBuilder("python3", "-m", "venv", folder.resolve("python").toString()));
    peers.once(
        "packages",
        python("-m", "pip", "install", "-q", "-r", SCRIPTS.resolve("requirements.txt")));
    Path script = SCRIPTS.resolve(peer + "_peer.py");
    Path model = folder.resolve(peer);
    peers.once(
        peer,
        python(
            script,
            "train",
            Columns.CONLLU.write(treebank, folder.resolve("train.conllu")),
            Columns.CONLLU.write(dev, folder.resolve("dev.conllu")),
            model));
    return (input, output) -> python(script, "parse", model, input).redirectOutput(output.toFile());
  }

  private ProcessBuilder python(Object... arguments) {
    ProcessBuilder command =
        new ProcessBuilder(
            Stream.concat(Stream.of(folder.resolve("python/bin/python")), Stream.of(arguments))
                .map(Object::toString)
                .toList());
    command
        .environment()
        .putAll(Map.of("OMP_NUM_THREADS", "1", "OPENBLAS_NUM_THREADS", "1", "PYTHONUTF8", "1"));
    return command.inheritIO();
  }
}
