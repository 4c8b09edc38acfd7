package org.spinney.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.function.Supplier;
import org.spinney.format.Format;
import org.spinney.options.Choices;
import org.spinney.options.UsageException;
import org.spinney.pipeline.Failures;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/**
 * The entry point. The exit status is 0 when done, 1 for bad input or a bad model, 2 for bad usage.
 */
@Command(
    name = "spinney",
    description = "A k-best syntactic parser for Apache UIMA and DKPro Core.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = CommandLine.ScopeType.INHERIT)
public final class Main {
  static final int BAD_INPUT = 1;
  private static final int BAD_USAGE = 2;

  private final Console console;

  private Main(Console console) {
    this.console = console;
  }

  /** Runs a command and exits. */
  public static void main(String[] args) {
    PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    System.exit(
        run(
            new Console(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                err,
                Boolean.getBoolean("spinney.terminal")),
            args));
  }

  /** Runs a command, and returns its exit status. */
  static int run(Console console, String... args) {
    Warnings.sendTo(console.err());
    Main main = new Main(console);
    CommandLine command =
        new CommandLine(main)
            .addSubcommand(new ParseCommand(console))
            .addSubcommand(new TrainCommand(console))
            .addSubcommand(new EvalCommand(console))
            .addSubcommand(new ViewCommand(console))
            .addSubcommand(new ReviewCommand(console))
            .addSubcommand(new SelectCommand(console))
            .addSubcommand(new ServeCommand(console))
            .addSubcommand(new RunCommand(console))
            .addSubcommand(new ClusterCommand(console))
            .addSubcommand(new ExtractCommand(console))
            .addSubcommand(new NbestCommand(console))
            .addSubcommand(new InfoCommand(console))
            .registerConverter(
                Format.class,
                word -> converting(() -> Choices.parse(Format.class, "the format", word)))
            .registerConverter(Charset.class, Main::charset)
            .setExpandAtFiles(false)
            .setOut(new PrintWriter(console.out(), true, UTF_8))
            .setParameterExceptionHandler((e, unused) -> main.failWithUsage(e))
            .setExecutionExceptionHandler((e, unusedCommand, unusedResult) -> main.fail(e));
    try {
      return command.execute(args);
    } catch (OutOfMemoryError | StackOverflowError | LinkageError e) {
      return main.fail(e);
    }
  }

  /** Returns the value of an option, or has picocli say what is wrong with it. */
  static <T> T converting(Supplier<T> conversion) {
    try {
      return conversion.get();
    } catch (IllegalArgumentException e) {
      throw new CommandLine.TypeConversionException(e.getMessage());
    }
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new CommandLine.TypeConversionException("no encoding is called '" + name + "'");
    }
  }

  private int failWithUsage(CommandLine.ParameterException e) {
    console.err().println("spinney: " + e.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(e, console.err());
    console
        .err()
        .println("Try '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return BAD_USAGE;
  }

  private int fail(Throwable failure) {
    Throwable cause = Failures.cause(failure);
    // A reader such as head(1) that has seen enough is no error to tell anyone about.
    if (!(cause instanceof IOException
        && String.valueOf(cause.getMessage()).endsWith("Broken pipe"))) {
      console.err().println("spinney: " + Failures.describe(cause));
    }
    return cause instanceof UsageException ? BAD_USAGE : BAD_INPUT;
  }

  /** Reads the version from the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Spinney " + Main.class.getPackage().getImplementationVersion()};
    }
  }
}
