package dev.prognosis.internal.run.solver;

import dev.prognosis.internal.error.Wording;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the programs of a solver's commands: among a run's files, from the study's folder, or on the PATH. */
final class Programs {
    private Programs() {}

    /** The program as a process in {@code folder} must name it. */
    static String in(Path folder, String program, Solver solver) {
        if (!relative(program) && !copied(program, solver)) {
            // Windows starts only .exe files by a bare name, and not abaqus.bat.
            return onPath(program)
                    .filter(found -> !found.endsWith(program))
                    .map(Path::toString)
                    .orElse(program);
        }
        return besideStudy(program, solver)
                .orElse(folder.resolve(program))
                .toAbsolutePath()
                .normalize()
                .toString();
    }

    /** A program with a path from the study's folder, which is part of the model as a template is. */
    static Optional<Path> besideStudy(String program, Solver solver) {
        return relative(program) && !copied(program, solver)
                ? Optional.of(solver.place().file().resolveSibling(program)).filter(Files::isRegularFile)
                : Optional.empty();
    }

    /** Refuses a command that could start in no run. */
    static void require(Solver solver) {
        for (int k = 0; k < solver.commands().size(); k++) {
            String program = solver.commands().get(k).get(0).source();
            Optional<Path> found = copied(program, solver)
                    ? solver.deck().source(plain(program))
                    : relative(program) ? besideStudy(program, solver) : onPath(program);
            // An earlier command may build the program.
            if (found.isEmpty() && !(relative(program) && k > 0)) {
                throw solver.place()
                        .get("command")
                        .error(
                                "there is no program " + Wording.quoted(program)
                                        + "; install it, add its folder to the PATH, or give its path from the study's folder, starting with ./");
            }
            if (found.isPresent() && !Files.isExecutable(found.get()) && k == 0) {
                throw solver.place()
                        .get("command")
                        .error(Wording.quoted(program)
                                + " may not be executed; allow it with chmod +x, or put its interpreter first");
            }
        }
    }

    static Optional<Path> onPath(String program) {
        return onPath(
                program,
                System.getenv().getOrDefault("PATH", ""),
                System.getenv().getOrDefault("PATHEXT", ""));
    }

    /** As the system does: a file with one of Windows's endings goes before one without, which is a Unix script. */
    static Optional<Path> onPath(String program, String path, String pathEndings) {
        List<String> endings = List.of((pathEndings + ";").split(";", -1));
        return Stream.of(path.split(File.pathSeparator, -1))
                .flatMap(folder -> endings.stream()
                        .map(ending -> new File(program).isAbsolute()
                                ? new File(program + ending)
                                : new File(folder, program + ending)))
                .filter(File::isFile)
                .sorted(Comparator.comparing(file -> !file.canExecute()))
                .map(File::toPath)
                .findFirst();
    }

    static boolean relative(String program) {
        return (program.contains("/") || program.contains(File.separator)) && !new File(program).isAbsolute();
    }

    private static boolean copied(String program, Solver solver) {
        return solver.deck().has(plain(program));
    }

    private static String plain(String program) {
        return program.replace('\\', '/').replaceFirst("^\\./", "");
    }
}
