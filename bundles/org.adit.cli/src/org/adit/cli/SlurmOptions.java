package org.adit.cli;

import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.adit.presentation.study.run.SlurmRequest;
import org.adit.solver.fault.ModelException;
import picocli.CommandLine.Option;

/** The options that send a study to Slurm. */
final class SlurmOptions {
    private static final Pattern TUNING = Pattern.compile("-XX:.*|-Xmn.*|-Xss.*|-Xlog:disable");

    /** A task has the memory and the cores that Slurm gives it, and may not see this machine's cache of classes. */
    private static final Pattern OF_THIS_MACHINE =
            Pattern.compile("-XX:[+-]?\\w*(RAM|HeapSize|ProcessorCount|AOT|Archive).*");

    @Option(names = "--slurm", description = "Runs the cases as a Slurm job array, and waits for it.")
    private boolean wanted;

    @Option(names = "--partition", paramLabel = "NAME", description = "Slurm's partition.")
    private String partition = "";

    @Option(names = "--account", paramLabel = "NAME", description = "Slurm's account.")
    private String account = "";

    @Option(
            names = "--time",
            paramLabel = "TIME",
            description = "Slurm's time limit for a task, such as 30 or 2:00:00.")
    private String time = "";

    @Option(
            names = {"--memory", "--mem"},
            paramLabel = "SIZE",
            description = "Slurm's memory for a task, such as 4G.")
    private String memory = "";

    @Option(
            names = "--tasks",
            paramLabel = "N",
            description =
                    "The most tasks in the array, which share the cases; by default one a case, up to the site's limit.")
    private int tasks;

    @Option(names = "--detach", description = "Returns once the array is submitted; its last task writes the results.")
    private boolean detach;

    boolean detaches() {
        return detach;
    }

    /** Empty for a study on this machine. */
    Optional<SlurmRequest> request(int cores, int atOnce, Optional<SlurmRequest> earlier) {
        if (!wanted && earlier.isEmpty()) {
            if (detach || tasks != 0 || !(partition + account + time + memory).isEmpty()) {
                throw new ModelException(
                        "--partition, --account, --time, --memory, --tasks and --detach are for Slurm; add --slurm");
            }
            return Optional.empty();
        }
        if (tasks < 0) {
            throw new ModelException("--tasks cannot be " + tasks + "; give 1 or more");
        }
        return Optional.of(new SlurmRequest(partition, account, time, memory, cores, tasks, atOnce)
                .over(earlier.orElse(SlurmRequest.USUAL)));
    }

    /** Starts {@code adit study} with this Java and these classes, which the nodes must see under the same paths. */
    static List<String> taskCommand(boolean allowSystem, Optional<Path> plugins) {
        String classes = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(inherited(ManagementFactory.getRuntimeMXBean().getInputArguments()));
        command.addAll(List.of(
                "-Dguice_bytecode_gen_option=DISABLED",
                "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED",
                "-cp",
                classes,
                "org.adit.cli.start.Launcher",
                "study"));
        command.addAll(allowSystem ? List.of("--allow-system") : List.of());
        plugins.ifPresent(folder -> command.add("--plugins=" + folder.toAbsolutePath()));
        return command;
    }

    /** Those of this process's options that tune Java on any machine, so that a task runs as the terminal does. */
    static List<String> inherited(List<String> options) {
        return options.stream()
                .filter(TUNING.asMatchPredicate())
                .filter(OF_THIS_MACHINE.asMatchPredicate().negate())
                .toList();
    }
}
