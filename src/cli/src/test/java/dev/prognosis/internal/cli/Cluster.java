package dev.prognosis.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A one-node Slurm of its own, on free ports of the loopback interface. It authenticates nobody, so it is for tests
 * only.
 */
final class Cluster {
    private final Path folder;
    private final List<Process> daemons = new ArrayList<>();

    Cluster(Path folder, int arrayLimit) throws IOException {
        this.folder = folder;
        try (ServerSocket controller = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                ServerSocket node = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Files.writeString(folder.resolve("slurm.conf"), """
                    ClusterName=test
                    SlurmctldHost=localhost(127.0.0.1)
                    SlurmctldPort=%d
                    SlurmdPort=%d
                    CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
                    AuthType=auth/none
                    CredType=cred/none
                    SlurmUser=%s
                    SlurmdUser=%3$s
                    StateSaveLocation=%s
                    SlurmdSpoolDir=%s
                    SlurmctldPidFile=%4$s/controller.pid
                    SlurmdPidFile=%5$s/node.pid
                    ProctrackType=proctrack/linuxproc
                    TaskPlugin=task/none
                    MailProg=/bin/true
                    SelectType=select/cons_tres
                    SelectTypeParameters=CR_CPU
                    SlurmdParameters=config_overrides
                    SchedulerParameters=batch_sched_delay=0,sched_interval=1
                    MaxArraySize=%d
                    NodeName=localhost NodeAddr=127.0.0.1 CPUs=2
                    PartitionName=short Nodes=localhost Default=YES
                    PartitionName=long Nodes=localhost
                    PartitionName=brief Nodes=localhost MaxTime=1
                    """.formatted(
                            controller.getLocalPort(),
                            node.getLocalPort(),
                            System.getProperty("user.name"),
                            Files.createDirectory(folder.resolve("state")),
                            Files.createDirectory(folder.resolve("spool")),
                            arrayLimit));
        }
    }

    void start() throws Exception {
        daemons.add(builder("/usr/sbin/slurmctld", "-D")
                .redirectOutput(folder.resolve("controller.log").toFile())
                .start());
        daemons.add(builder("/usr/sbin/slurmd", "-D", "-N", "localhost")
                .redirectOutput(folder.resolve("node.log").toFile())
                .start());
        Bench.await(() -> {
            assertThat(daemons)
                    .as(Files.readString(folder.resolve("controller.log"))
                            + Files.readString(folder.resolve("node.log")))
                    .allMatch(Process::isAlive);
            return call("sinfo", "--noheader", "--format=%T").strip().equals("idle");
        });
    }

    Map<String, String> environment() {
        return Map.of("SLURM_CONF", folder.resolve("slurm.conf").toString());
    }

    String call(String... command) throws IOException {
        return new String(builder(command).start().getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    private ProcessBuilder builder(String... command) {
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().putAll(environment());
        return builder;
    }

    void stop() throws Exception {
        try {
            if (daemons.stream().allMatch(Process::isAlive)) {
                call("scancel", "--user=" + System.getProperty("user.name"));
                Bench.await(() -> call("squeue", "--noheader").isBlank());
            }
        } finally {
            daemons.forEach(Process::destroy);
            for (Process daemon : daemons) {
                daemon.waitFor();
            }
        }
    }
}
