package dev.prognosis.internal.cli;

/** How the process ends. Scripts rely on the codes. */
enum ExitStatus {
    DONE(0),
    GATE_FAILED(1),
    BAD_INPUT(2),
    OTHER_FAILURE(3);

    final int code;

    ExitStatus(int code) {
        this.code = code;
    }
}
