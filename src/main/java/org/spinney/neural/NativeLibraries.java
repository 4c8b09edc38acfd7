package org.spinney.neural;

import ai.djl.huggingface.tokenizers.jni.LibUtils;
import ai.djl.huggingface.tokenizers.jni.TokenizersLibrary;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtLoggingLevel;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.lang3.SystemUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.slf4j.LoggerFactory;
import org.spinney.store.ModelException;

/**
 * Loads the native code of ONNX Runtime and of the tokenizer, once for each class loader, and says
 * what to do if that fails.
 */
final class NativeLibraries {
  private static final String PLATFORMS =
      "it runs on Linux with glibc 2.34 or later (x86-64, ARM), macOS 14 or later (ARM) and Windows (x86-64), and the other pipelines run wherever Java does";
  private static final String OTHER_FOLDER =
      "name another with the Java option -Djava.io.tmpdir=DIR";
  private static final String TOKENIZERS = "tokenizers";

  private static boolean loaded;

  private NativeLibraries() {}

  static synchronized void load() throws ModelException {
    if (loaded) {
      return;
    }
    try {
      loadTokenizers();
      OrtEnvironment.getEnvironment(OrtLoggingLevel.ORT_LOGGING_LEVEL_FATAL);
      tidyAfterRuntime();
      loaded = true;
    } catch (IOException e) {
      throw e instanceof ModelException known
          ? known
          : failure(
              "cannot be unpacked into the temporary folder "
                  + FileUtils.getTempDirectoryPath()
                  + ", which is missing, full or not writable; "
                  + OTHER_FOLDER);
    } catch (LinkageError e) {
      throw failure(diagnosis(String.valueOf(ExceptionUtils.getRootCause(e).getMessage())));
    }
  }

  /** Explains the message of the system's loader. */
  static String diagnosis(String message) {
    return Stream.of("failed to map segment", "Operation not permitted", "Permission denied")
            .anyMatch(message::contains)
        ? "cannot run from the temporary folder "
            + FileUtils.getTempDirectoryPath()
            + ", which may be mounted with noexec; "
            + OTHER_FOLDER
        : "does not load (" + message + "); " + PLATFORMS;
  }

  private static ModelException failure(String cause) {
    return new ModelException("the neural parser", "its native code " + cause);
  }

  /**
   * DJL's own loader looks for the library with the thread's context class loader, and unpacks it
   * to a cache. A JVM loads a file for one class loader alone, so that fails after a redeploy. It
   * is only needed where DJL belongs to another class loader than Spinney does.
   */
  private static void loadTokenizers() throws IOException {
    if (!Objects.equals(
        TokenizersLibrary.class.getClassLoader(), NativeLibraries.class.getClassLoader())) {
      LibUtils.checkStatus();
      return;
    }
    Path folder = Files.createTempDirectory("spinney-native");
    try {
      for (String name : tokenizerFiles()) {
        File copy = folder.resolve(name).toFile();
        FileUtils.copyURLToFile(resource(name), copy);
        System.load(copy.getAbsolutePath());
      }
    } finally {
      FileUtils.deleteQuietly(folder.toFile());
    }
  }

  private static List<String> tokenizerFiles() {
    String own = System.mapLibraryName(TOKENIZERS);
    return SystemUtils.IS_OS_WINDOWS
        ? List.of("libwinpthread-1.dll", "libgcc_s_seh-1.dll", "libstdc++-6.dll", own)
        : List.of(own);
  }

  private static URL resource(String name) throws ModelException {
    String system =
        SystemUtils.IS_OS_WINDOWS
            ? "win"
            : SystemUtils.IS_OS_MAC ? "osx" : SystemUtils.OS_NAME.toLowerCase(Locale.ROOT);
    URL found =
        TokenizersLibrary.class.getResource(
            "/native/lib/"
                + system
                + "-"
                + SystemUtils.OS_ARCH.replace("amd64", "x86_64")
                + "/cpu/"
                + name);
    if (found == null) {
      throw failure(
          "is not built for "
              + SystemUtils.OS_NAME
              + " on "
              + SystemUtils.OS_ARCH
              + "; "
              + PLATFORMS);
    }
    return found;
  }

  /**
   * At exit, ONNX Runtime tries to remove its folder before the files in it. So those go now, which
   * does no harm once they are loaded.
   */
  private static void tidyAfterRuntime() {
    try {
      Class<?> runtime =
          Class.forName("ai.onnxruntime.OnnxRuntime", false, OrtEnvironment.class.getClassLoader());
      if (FieldUtils.readDeclaredStaticField(runtime, "tempDirectory", true)
          instanceof Path folder) {
        Stream.of("onnxruntime", "onnxruntime4j_jni")
            .forEach(
                name ->
                    FileUtils.deleteQuietly(folder.resolve(System.mapLibraryName(name)).toFile()));
      }
    } catch (ReflectiveOperationException | RuntimeException e) {
      LoggerFactory.getLogger(NativeLibraries.class)
          .debug("ONNX Runtime's temporary folder stays", e);
    }
  }
}
